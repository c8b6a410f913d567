# docker compose --file deploy/compose.yaml up --build
name: couplings

x-hardened: &hardened
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

x-replica: &replica
  <<: *hardened
  build: ..
  # Passed on only where they are set.
  environment: [COUPLINGS_API_KEYS, COUPLINGS_CORS_ORIGINS]
  # Two order processes at their cap, and the worker with its queue.
  mem_limit: 5g
  stop_grace_period: 370s

services:
  replica-1: *replica
  replica-2: *replica
  nginx:
    <<: *hardened
    image: nginxinc/nginx-unprivileged:1.28-alpine
    volumes: ["./nginx.conf:/etc/nginx/nginx.conf:ro"]
    ports: ["127.0.0.1:8080:8080"]
    depends_on:
      replica-1: {condition: service_healthy}
      replica-2: {condition: service_healthy}
