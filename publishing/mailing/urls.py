from django.urls import path

from publishing.mailing.views import editors, subscribers

urlpatterns = [
    path("alerts/", subscribers.alerts, name="alerts"),
    path("alerts/<int:pk>/remove/", subscribers.remove, name="remove-alert"),
    path("email/", subscribers.email_settings, name="email-settings"),
    path("unsubscribe/<token>/", subscribers.unsubscribe, name="unsubscribe"),
    path("deliveries/", editors.mailings, name="mailings"),
    path("deliveries/<int:pk>/", editors.delivery, name="delivery"),
    path("deliveries/<int:pk>/resend/", editors.resend, name="resend"),
    path("deliveries/<report>/<date:on>/", editors.deliveries, name="deliveries"),
    path("deliveries/<report>/<date:on>/resend/", editors.resend_all, name="resend-all"),
]
