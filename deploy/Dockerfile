# One image for the whole of Steelyard. By default it runs everything in one process, with its data in /data;
# docker-compose.yml runs each service from it. Build it from the top of the checkout:
#   docker build --file deploy/Dockerfile --tag steelyard .
FROM node:22-bookworm-slim AS node

FROM mcr.microsoft.com/dotnet/sdk:10.0-noble AS build
COPY --from=node /usr/local/ /usr/local/
WORKDIR /source
COPY . .
RUN dotnet publish services/Steelyard --configuration Release --disable-build-servers --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0-noble
# curl is for the health check. PostgreSQL's client programs are for backups, and match the server's version.
# The font is for charts that are exported as pictures.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends curl fonts-dejavu-core postgresql-client-16 \
  && rm -rf /var/lib/apt/lists/* \
  && install --directory --owner app --group app --mode 700 /data
COPY --from=build /app /app
ENV STEELYARD_DATA=/data ASPNETCORE_HTTP_PORTS=""
# docs/performance.md has the reason. The runtime takes this only from the environment, and in hexadecimal.
ENV DOTNET_GCgen0size=2000000
WORKDIR /data
USER app
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=2m \
  CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/health/ready"]
ENTRYPOINT ["dotnet", "/app/steelyard.dll"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
