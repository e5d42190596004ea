name: signalctl
services:
  signalctl:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    image: signalctl
    command: ["downtown-day", "--speed", "30"]
    environment:
      SIGNALCTL_TOKEN: ${SIGNALCTL_TOKEN:?set SIGNALCTL_TOKEN to a long random word}
    ports:
      - "127.0.0.1:8000:8000"
    volumes:
      - data:/data
    init: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 2m
volumes:
  data:
