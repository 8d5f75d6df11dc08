# Settings come from a file named .env beside this one: see docs/install.md.
services:
  app:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    env_file: .env
    environment:
      HOST: 0.0.0.0
      PORT: "3000"
      DATABASE_URL: postgresql://paperstreet:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@database:5432/paperstreet
    ports:
      - "${LISTEN:-127.0.0.1:3000}:3000"
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17-bookworm
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: paperstreet
      POSTGRES_DB: paperstreet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # By TCP, on which the server that sets up a new volume does not listen.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=paperstreet"]
      interval: 5s
      timeout: 5s
      retries: 24

volumes:
  database:
