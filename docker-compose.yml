# MAPLEFIX_TOKEN=a-secret-of-yours docker compose up --build
services:
  venue:
    build: { context: ., target: venue }
    environment:
      MAPLEFIX_TOKEN: ${MAPLEFIX_TOKEN:?set MAPLEFIX_TOKEN to a secret for the control API}
      MAPLEFIX_STATE: /state
    ports:
      - "127.0.0.1:9878:9878"
      - "127.0.0.1:8080:8080"
    volumes:
      - state:/state

  example:
    build: { context: ., target: example }
    environment:
      MAPLEFIX_HOST: venue
      MAPLEFIX_FIX_PORT: "9878"
    depends_on:
      venue: { condition: service_healthy }

volumes:
  state:
