# With STEP and DXF files: docker build --build-arg EXTRAS=cad .
FROM python:3.13-slim AS build
ARG EXTRAS=""
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY catalogue catalogue
COPY rules rules
COPY service service
RUN python -m venv /opt/couplings \
    && /opt/couplings/bin/pip install --no-cache-dir --constraint constraints.txt ".[${EXTRAS}]"

FROM python:3.13-slim
ARG EXTRAS=""
# Open CASCADE links against OpenGL, though nothing is rendered. Debian keeps one version of the package.
# hadolint ignore=DL3008
RUN if [ -n "${EXTRAS}" ]; then \
        apt-get update && apt-get install -y --no-install-recommends libgl1 && rm -rf /var/lib/apt/lists/*; \
    fi
COPY --from=build /opt/couplings /opt/couplings
ENV PATH="/opt/couplings/bin:$PATH" \
    COUPLINGS_HOST=0.0.0.0
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=3s --start-period=10s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/readyz')"]
CMD ["couplings", "serve"]
