FROM python:3.13-slim AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY catalogue catalogue
COPY rules rules
COPY service service
RUN python -m venv /opt/couplings \
    && /opt/couplings/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.13-slim
COPY --from=build /opt/couplings /opt/couplings
ENV PATH="/opt/couplings/bin:$PATH" \
    COUPLINGS_HOST=0.0.0.0
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=3s --start-period=10s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/readyz')"]
CMD ["couplings", "serve"]
