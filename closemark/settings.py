"""Everything that an operator can set is an environment variable, listed in docs/operating.md."""

from importlib.resources import files
from pathlib import Path
from urllib.parse import urlsplit

from closemark import environment, logs
from closemark.databases import database
from closemark.home import open_home, secret_key
from closemark.mail import mail_settings, sender
from closemark.oidc import provider_settings

HOME = open_home()
PACKAGE = Path(__file__).resolve().parent
# A wheel carries the templates and static files inside the package; a checkout, beside it.
ASSETS = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent
FONTS = Path(str(files("fontpkg_inter") / "files"))

SECRET_KEY = secret_key(HOME)
DATABASES = {"default": database(environment.text("DATABASE_URL"), HOME)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

SITE_URL = environment.site_url(
    "CLOSEMARK_URL", environment.text("CLOSEMARK_URL", "http://127.0.0.1:8000")
)
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", urlsplit(SITE_URL).hostname or ""]
# How many of the desk's own proxies add to X-Forwarded-For. With none, the header is ignored.
PROXIES = environment.number("CLOSEMARK_PROXIES", 0)
CSRF_TRUSTED_ORIGINS = [SITE_URL]
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = SITE_URL.startswith("https:")
if SECURE_SSL_REDIRECT:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")  # see closemark.middleware
    SECURE_SSL_HOST = urlsplit(SITE_URL).netloc
    SECURE_REDIRECT_EXEMPT = ["^healthz$", "^metrics$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    # Browsers' preload list binds a whole domain and is slow to leave: it is the owner's choice.
    SILENCED_SYSTEM_CHECKS = ["security.W021"]
METRICS_TOKEN = environment.secret("CLOSEMARK_METRICS_TOKEN", shortest=32)

INSTALLED_APPS = [
    "closemark",
    "compliance",
    "publishing",
    "assessments",
    "market_data",
    "sources",
    "catalogue",
    "reminders",
    "accounts",
    "jobs",
    "audit",
    "common",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "django_htmx",
    "rest_framework",
    "simple_history",
]
MIDDLEWARE = [
    "closemark.middleware.observed",
    "closemark.middleware.behind_proxy",
    "common.middleware.private_pages",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "accounts.middleware.SecondFactorMiddleware",
    "common.middleware.RefusalMiddleware",
]
ROOT_URLCONF = "closemark.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["common.templatetags.desk"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "closemark.navigation.navigation",
            ],
        },
    }
]
FORM_RENDERER = "common.forms.Renderer"
# Messages can name a source, so they stay on the server and out of cookies.
MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static", ("fonts", FONTS)]
WHITENOISE_USE_FINDERS = True

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {
        "NAME": "django.contrib.auth.password_validation.MinimumLengthValidator",
        "OPTIONS": {"min_length": 12},
    },
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "login"
LOGIN_REDIRECT_URL = "home"
REQUIRE_SECOND_FACTOR = (
    environment.choice("CLOSEMARK_REQUIRE_SECOND_FACTOR", "no", among=("yes", "no")) == "yes"
)
OIDC = provider_settings()
OLD_SECRET_KEY = environment.text("CLOSEMARK_OLD_SECRET_KEY")
MFA_ADAPTER = "accounts.authenticators.Adapter"
SIMPLE_HISTORY_HISTORY_CHANGE_REASON_USE_TEXT_FIELD = True

LANGUAGE_CODE = "en-gb"
TIME_ZONE = "UTC"
USE_I18N = False
DATE_FORMAT = "j M Y"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["accounts.api.BearerToken"],
    "DEFAULT_PERMISSION_CLASSES": ["accounts.api.HasRole"],
    "DEFAULT_RENDERER_CLASSES": ["common.replies.Json"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "common.replies.ErrorsInJson",
    "DEFAULT_THROTTLE_CLASSES": ["accounts.api.TokenRate"],
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "common.api.explain_refusal",
    "URL_FORMAT_OVERRIDE": None,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Closemark",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SORT_OPERATIONS": False,
    "SORT_OPERATION_PARAMETERS": False,
    "POSTPROCESSING_HOOKS": [],
}
# Requests a minute for each token. Ten years of all five reports are 14,000 pages of 1,000 rows.
API_RATE = environment.number("CLOSEMARK_API_RATE", 30_000, least=1)

SENDS_EMAIL = bool(environment.text("SMTP_URL"))
if SENDS_EMAIL:
    globals().update(mail_settings(environment.text("SMTP_URL")))
DEFAULT_FROM_EMAIL = sender(urlsplit(SITE_URL).hostname or "")

FEED_HOST = environment.text("CLOSEMARK_FEED_HOST")
FEED_ADDRESS = environment.ipv4_address("CLOSEMARK_FEED_ADDRESS")
FEED_CERTIFICATE = environment.text("CLOSEMARK_FEED_CERTIFICATE")
FEED_HOST_KEY = environment.text("CLOSEMARK_FEED_HOST_KEY")

REDIS_URL = environment.redis_url("REDIS_URL")
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, object] = {"polling_interval": 0.05}
if REDIS_URL:
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "global_keyprefix": environment.text("CLOSEMARK_REDIS_PREFIX", "closemark:"),
        "socket_timeout": 5,
        "socket_connect_timeout": 2,
    }
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_REDIRECT_STDOUTS = False
CELERY_BEAT_SCHEDULE = {
    task: {"task": task, "schedule": seconds, "options": {"expires": seconds}}
    for task, seconds in {
        "jobs.sweep": 5,
        "assessments.note_lapses": 60,
        "publishing.alert_late_issues": 60,
        "compliance.remind": 60,
        "audit.sign_checkpoint": 300,
    }.items()
}

LOGGING = logs.logging_settings(
    environment.choice("CLOSEMARK_LOG_FORMAT", "auto", among=logs.FORMATS),
    environment.choice("CLOSEMARK_LOG_LEVEL", "info", among=logs.LEVELS),
    own=INSTALLED_APPS[: INSTALLED_APPS.index("common") + 1],
)
