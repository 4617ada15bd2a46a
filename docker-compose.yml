# Typeloom on one host. Write .env first: see docs/self-hosting.md. No secret has a default.
name: typeloom

x-settings: &settings
  TYPELOOM_URL: ${TYPELOOM_URL:?set it to the address that browsers use}
  TYPELOOM_AUTH_SECRET: ${TYPELOOM_AUTH_SECRET:?set it in .env}
  TYPELOOM_ENCRYPTION_KEYS: ${TYPELOOM_ENCRYPTION_KEYS:?set it in .env}
  DATABASE_URL: postgresql://typeloom:${POSTGRES_PASSWORD:?set it in .env}@postgres:5432/typeloom
  REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
  TYPEDB_URL: http://typedb:8000
  TYPEDB_PASSWORD: ${TYPEDB_PASSWORD:?set it in .env}
  # One spare for each project that has a production environment. Add services like typedb-spare, and list them here.
  TYPEDB_DEDICATED_URL: http://typedb-spare:8000
  ALLOWED_NETWORKS: ${ALLOWED_NETWORKS:-}
  METRICS_TOKEN: ${METRICS_TOKEN:-}
  SMTP_URL: ${SMTP_URL:-}
  MAIL_FROM: ${MAIL_FROM:-}
  GITHUB_CLIENT_ID: ${GITHUB_CLIENT_ID:-}
  GITHUB_CLIENT_SECRET: ${GITHUB_CLIENT_SECRET:-}

x-worker-image: &worker-image
  build: { context: ., dockerfile: infra/docker/Dockerfile, target: worker }
  environment: *settings
  init: true

services:
  web:
    build: { context: ., dockerfile: infra/docker/Dockerfile, target: web }
    environment: *settings
    init: true
    # For a proxy on this host, which ends TLS.
    ports: ["127.0.0.1:3000:3000"]
    restart: unless-stopped
    depends_on:
      setup: { condition: service_completed_successfully }
      redis: { condition: service_healthy }

  worker:
    <<: *worker-image
    restart: unless-stopped
    stop_grace_period: 2m
    depends_on:
      setup: { condition: service_completed_successfully }
      redis: { condition: service_healthy }

  setup:
    <<: *worker-image
    command: ["node", "admin.js", "setup"]
    healthcheck: { disable: true }
    depends_on:
      postgres: { condition: service_healthy }
      typedb: { condition: service_healthy }
      typedb-spare: { condition: service_healthy }

  postgres:
    image: postgres:17.6-bookworm
    environment:
      POSTGRES_USER: typeloom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    restart: unless-stopped
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "typeloom"]
      interval: 5s
      retries: 20

  # Redis only carries job ids, so it needs no volume.
  redis:
    image: redis:7.4.6-bookworm
    command:
      [
        "redis-server",
        "--save",
        "",
        "--maxmemory-policy",
        "noeviction",
        "--requirepass",
        "${REDIS_PASSWORD:?set it in .env}",
      ]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    restart: unless-stopped
    healthcheck:
      test: ["CMD-SHELL", "redis-cli ping | grep -q PONG"]
      interval: 5s
      retries: 20

  typedb: &typedb
    image: typedb/typedb:3.12.3
    command: ["--diagnostics.reporting.metrics=false", "--diagnostics.reporting.errors=false"]
    volumes: ["typedb:/var/lib/typedb/data"]
    restart: unless-stopped
    healthcheck:
      test: ["CMD", "bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8000"]
      interval: 5s
      retries: 20

  typedb-spare:
    <<: *typedb
    volumes: ["typedb-spare:/var/lib/typedb/data"]

volumes:
  postgres:
  typedb:
  typedb-spare:
