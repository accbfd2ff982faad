# The four services on PostgreSQL and RabbitMQ. docs/operating.md explains it.
#   deploy/secrets > .env
#   docker compose up --detach --build
# A setting with no value here is passed on from .env, if it is there.

x-service: &service
  image: steelyard:local
  pull_policy: never
  command: ["--urls", "http://0.0.0.0:8080"]
  restart: unless-stopped
  stop_grace_period: 30s
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  healthcheck:
    test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health/ready"]
    interval: 10s
    timeout: 10s
    start_period: 2m
  networks: [inside]

x-servers: &servers
  postgres: { condition: service_healthy }
  rabbitmq: { condition: service_healthy }

x-common: &common
  STEELYARD_DATABASE_WAIT_SECONDS:
  STEELYARD_SHUTDOWN_SECONDS:
  OTEL_EXPORTER_OTLP_ENDPOINT:
  OTEL_EXPORTER_OTLP_PROTOCOL:
  OTEL_EXPORTER_OTLP_HEADERS:
  OTEL_TRACES_SAMPLER:
  OTEL_TRACES_SAMPLER_ARG:

x-access: &access
  STEELYARD_SESSION_KEY: ${STEELYARD_SESSION_KEY:?run deploy/secrets > .env}
  STEELYARD_ADMIN_KEY:
  # Only Web can reach these services from outside, and it vouches for the client's address.
  STEELYARD_TRUSTED_PROXIES: 0.0.0.0/0,::/0

x-broker: &broker
  STEELYARD_BROKER: amqp://steelyard:${RABBITMQ_PASSWORD:?run deploy/secrets > .env}@rabbitmq:5672/

x-judgments-database: &judgments-database
  STEELYARD_JUDGMENTS_DATABASE: Host=postgres;Port=5432;Database=judgments;Username=steelyard;Password=${POSTGRES_PASSWORD}

x-ranking-database: &ranking-database
  STEELYARD_RANKING_DATABASE: Host=postgres;Port=5432;Database=ranking;Username=steelyard;Password=${POSTGRES_PASSWORD}

x-results-database: &results-database
  STEELYARD_RESULTS_DATABASE: Host=postgres;Port=5432;Database=results;Username=steelyard;Password=${POSTGRES_PASSWORD}

services:
  web:
    <<: *service
    # This builds the image for all. Several builds of one image at once can fail on each other's tag.
    build:
      context: .
      dockerfile: deploy/Dockerfile
    entrypoint: [dotnet, /app/Steelyard.Web.dll]
    ports: ["${STEELYARD_LISTEN:-127.0.0.1:8080}:8080"]
    environment:
      <<: *common
      STEELYARD_JUDGMENTS_URL: http://judgments:8080
      STEELYARD_RESULTS_URL: http://results:8080
      STEELYARD_TRUSTED_PROXIES:
    depends_on: [judgments, ranking, results]

  judgments:
    <<: *service
    entrypoint: [dotnet, /app/Steelyard.Judgments.dll]
    environment:
      <<: [*common, *access, *broker, *judgments-database]
      STEELYARD_PUBLIC_URL:
      STEELYARD_MAX_ITEMS:
      STEELYARD_MAX_EXPERTS:
      STEELYARD_MAX_UPLOAD_MEGABYTES:
      STEELYARD_MAX_IMPORT_ANSWERS:
      STEELYARD_MAX_OUTBOX:
      STEELYARD_CACHE_MEGABYTES:
      STEELYARD_RECEIPT_DAYS:
      STEELYARD_CHECKPOINT_SECONDS:
      STEELYARD_SMTP_HOST:
      STEELYARD_SMTP_PORT:
      STEELYARD_SMTP_SECURITY:
      STEELYARD_SMTP_USER:
      STEELYARD_SMTP_PASSWORD:
      STEELYARD_SMTP_FROM:
      STEELYARD_SMTP_PER_MINUTE:
      STEELYARD_OIDC_AUTHORITY:
      STEELYARD_OIDC_CLIENT_ID:
      STEELYARD_OIDC_CLIENT_SECRET:
      STEELYARD_OIDC_ALLOW:
      STEELYARD_OIDC_NAME:
      STEELYARD_OIDC_SCOPES:
      STEELYARD_OIDC_TRUST_EMAIL:
    depends_on: *servers

  ranking:
    <<: *service
    entrypoint: [dotnet, /app/Steelyard.Ranking.dll]
    environment:
      <<: [*common, *broker, *ranking-database]
      STEELYARD_CACHE_MEGABYTES:
    depends_on: *servers

  results:
    <<: *service
    entrypoint: [dotnet, /app/Steelyard.Results.dll]
    environment:
      <<: [*common, *access, *broker, *results-database]
      STEELYARD_MAX_HISTORY:
    depends_on: *servers

  # docker compose run --rm upkeep backup|restore|rebuild|reset-password|remove-organiser
  upkeep:
    <<: *service
    profiles: [upkeep]
    command: ["--help"]
    restart: "no"
    healthcheck: { disable: true }
    environment:
      <<: [*broker, *judgments-database, *ranking-database, *results-database]
      STEELYARD_PUBLIC_URL:
    volumes: ["backups:/data"]
    depends_on: *servers

  postgres:
    image: postgres:16
    command: [postgres, -c, max_connections=200]
    restart: unless-stopped
    environment:
      POSTGRES_USER: steelyard
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/secrets > .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, steelyard]
      interval: 5s
      start_period: 1m
    networks: [inside]

  rabbitmq:
    image: rabbitmq:3.13
    # RabbitMQ files its data under the machine's name.
    hostname: rabbitmq
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: steelyard
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD}
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    healthcheck:
      # Not rabbitmq-diagnostics: run as root during the first start, it can leave a cookie that the server cannot read.
      test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/5672"]
      interval: 5s
      start_period: 1m
    networks: [inside]

networks:
  inside:

volumes:
  postgres:
  rabbitmq:
  backups:
