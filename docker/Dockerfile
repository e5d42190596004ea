# From the project's root:  docker build -f docker/Dockerfile -t signalctl .
FROM debian:bookworm-slim AS base
# SUMO loads these libraries even with no screen.
RUN apt-get update \
    && apt-get install -y --no-install-recommends python3 \
        libgl1 libx11-6 libxext6 libxrender1 libatomic1 libexpat1 \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --create-home --home-dir /data signalctl

FROM base AS build
RUN apt-get update && apt-get install -y --no-install-recommends python3-venv ca-certificates
COPY . /src
RUN python3 -m venv /opt/signalctl && /opt/signalctl/bin/pip install --no-cache-dir /src

FROM base
COPY --from=build /opt/signalctl /opt/signalctl
ENV PATH=/opt/signalctl/bin:$PATH
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
    CMD ["python", "-c", "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/healthz', timeout=4)"]
# It refuses to start without SIGNALCTL_TOKEN, since it listens beyond loopback.
ENTRYPOINT ["signalctl", "serve", "--host", "0.0.0.0", "--store", "/data/store.db"]
CMD ["downtown-day"]
