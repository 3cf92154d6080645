FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/closemark
WORKDIR /source
COPY requirements.txt .
RUN /opt/closemark/bin/pip install --no-cache-dir --requirement requirements.txt
COPY . .
RUN /opt/closemark/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim-bookworm
RUN useradd --uid 10001 --user-group --home-dir /var/lib/closemark closemark \
    && install --directory --owner closemark --group closemark --mode 700 /var/lib/closemark /backups
COPY --from=build /opt/closemark /opt/closemark
ENV PATH=/opt/closemark/bin:$PATH CLOSEMARK_HOME=/var/lib/closemark PYTHONUNBUFFERED=1
USER 10001:10001
WORKDIR /var/lib/closemark
VOLUME /var/lib/closemark
EXPOSE 8000 2121 2222
CMD ["closemark", "serve", "--host", "0.0.0.0"]
