# Put DB_PASSWORD, ULLAGE_USER and ULLAGE_PASSWORD in docker/.env, then: docker compose up -d
name: ullage

services:
  db:
    # It is built for x86-64 only, so an ARM machine has to emulate that.
    image: postgis/postgis:15-3.5
    platform: linux/amd64
    environment:
      POSTGRES_DB: ullage
      POSTGRES_USER: ullage
      POSTGRES_PASSWORD: ${DB_PASSWORD:?Choose a password for the database}
    volumes:
      - db:/var/lib/postgresql/data
    healthcheck:
      # By TCP, which is off while the image sets the database up.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, ullage]
      interval: 5s
      retries: 24
    restart: unless-stopped

  server:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: [serve, --jobs, "0"]
    environment:
      ULLAGE_DB: jdbc:postgresql://db/ullage?user=ullage
      PGPASSWORD: ${DB_PASSWORD:?Choose a password for the database}
      ULLAGE_USER: ${ULLAGE_USER:?Name the first planner}
      ULLAGE_PASSWORD: ${ULLAGE_PASSWORD:?Choose a password for the first planner}
      ULLAGE_PUBLIC_URL: ${ULLAGE_PUBLIC_URL:-}
    ports:
      # For a proxy on this machine, which adds TLS.
      - 127.0.0.1:8080:8080
    volumes:
      - home:/data
    depends_on:
      db:
        condition: service_healthy
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://localhost:8080/health"]
      interval: 10s
      start_period: 60s
    stop_grace_period: 45s
    restart: unless-stopped

  worker:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: [worker]
    environment:
      ULLAGE_DB: jdbc:postgresql://db/ullage?user=ullage
      PGPASSWORD: ${DB_PASSWORD:?Choose a password for the database}
    volumes:
      - home:/data
    depends_on:
      server:
        condition: service_healthy
    stop_grace_period: 45s
    restart: unless-stopped

volumes:
  db:
  home:
