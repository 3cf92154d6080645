# A desk on PostgreSQL and Redis, to put behind a proxy with TLS: see docs/operating/deploying.md.
# Its secrets, and any other settings, go in .env or the environment.
# `closemark new_secrets` prints them.

x-environment: &environment
  CLOSEMARK_URL: ${CLOSEMARK_URL:?make .env with closemark new_secrets}
  CLOSEMARK_SECRET_KEY: ${CLOSEMARK_SECRET_KEY:?make .env with closemark new_secrets}
  CLOSEMARK_SIGNING_KEY: ${CLOSEMARK_SIGNING_KEY:?make .env with closemark new_secrets}
  CLOSEMARK_PROXIES: ${CLOSEMARK_PROXIES:-1}
  DATABASE_URL: postgres://closemark:${POSTGRES_PASSWORD:?make .env with closemark new_secrets}@postgres:5432/closemark
  REDIS_URL: redis://:${REDIS_PASSWORD:?make .env with closemark new_secrets}@redis:6379/0
  # Passed on if they are set.
  CLOSEMARK_API_RATE:
  CLOSEMARK_FEED_ADDRESS:
  CLOSEMARK_FEED_CERTIFICATE:
  CLOSEMARK_FEED_HOST:
  CLOSEMARK_FEED_HOST_KEY:
  CLOSEMARK_LOG_FORMAT:
  CLOSEMARK_LOG_LEVEL:
  CLOSEMARK_MAIL_FROM:
  CLOSEMARK_METRICS_TOKEN:
  CLOSEMARK_OIDC_CLIENT_ID:
  CLOSEMARK_OIDC_CLIENT_SECRET:
  CLOSEMARK_OIDC_ISSUER:
  CLOSEMARK_OIDC_NAME:
  CLOSEMARK_OLD_SECRET_KEY:
  CLOSEMARK_REDIS_PREFIX:
  CLOSEMARK_REQUIRE_SECOND_FACTOR:
  SMTP_URL:

x-confined: &confined
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local  # which rotates

# Each container has a home of its own, and nothing in it needs keeping.
x-desk: &desk
  <<: *confined
  image: closemark
  init: true
  read_only: true
  tmpfs: [/tmp]
  environment: *environment
  depends_on:
    init: {condition: service_completed_successfully}

x-checked: &checked
  interval: 15s
  timeout: 15s
  retries: 3
  start_period: 60s

services:
  init:
    <<: *desk
    build: .
    command: [closemark, init]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}

  web:
    <<: *desk
    command: [closemark, serve, --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["backups:/backups"]
    healthcheck:
      <<: *checked
      test: [CMD, closemark, health, web, --port, "8000"]

  worker:
    <<: *desk
    command: [closemark, worker, --no-scheduler]
    healthcheck:
      <<: *checked
      test: [CMD, closemark, health, worker]

  scheduler:
    <<: *desk
    command: [closemark, scheduler]
    environment:
      <<: *environment
      CLOSEMARK_SIGNING_KEY: ""
    healthcheck:
      <<: *checked
      test: [CMD, closemark, health, scheduler]

  feeds:
    <<: *desk
    command: [closemark, feeds, --host, 0.0.0.0, --ftps-port, "2121", --sftp-port, "2222",
              --passive-ports, 30000-30049]
    environment:
      <<: *environment
      CLOSEMARK_SIGNING_KEY: ""
      CLOSEMARK_FEED_CERTIFICATE: ${CLOSEMARK_FEED_CERTIFICATE:?make .env with closemark new_secrets}
      CLOSEMARK_FEED_HOST_KEY: ${CLOSEMARK_FEED_HOST_KEY:?make .env with closemark new_secrets}
    ports: ["2121:2121", "2222:2222", "30000-30049:30000-30049"]
    healthcheck:
      <<: *checked
      test: [CMD, closemark, health, feeds, --ftps-port, "2121", --sftp-port, "2222"]

  postgres:
    <<: *confined
    image: postgres:15-bookworm
    user: postgres
    shm_size: 256m
    environment:
      POSTGRES_DB: closemark
      POSTGRES_USER: closemark
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?make .env with closemark new_secrets}
    volumes: ["postgres:/var/lib/postgresql/data"]
    stop_grace_period: 1m
    healthcheck:
      <<: *checked
      interval: 5s
      # By TCP, since the image's first start runs a passing server on the socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --port, "5432", --username, closemark]

  redis:
    <<: *confined
    image: redis:7.2-bookworm
    user: redis
    command: [redis-server, --port, "6379", --requirepass,
              "${REDIS_PASSWORD:?make .env with closemark new_secrets}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?make .env with closemark new_secrets}
    volumes: ["redis:/data"]
    healthcheck:
      <<: *checked
      interval: 5s
      test: [CMD, redis-cli, -e, -p, "6379", ping]

volumes:
  backups:
  postgres:
  redis:
