# Two images from one build: `--target web` and `--target worker`. The context is the repository's root.

FROM node:22.21.1-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && sh infra/docker/assemble.sh /out

FROM node:22.21.1-bookworm-slim AS runtime
ENV NODE_ENV=production
WORKDIR /app
USER 1000

FROM runtime AS web
COPY --from=build /out/web .
ENV HOSTNAME=0.0.0.0 PORT=3000 NEXT_TELEMETRY_DISABLED=1
EXPOSE 3000
HEALTHCHECK --interval=10s --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node", "apps/web/server.js"]

FROM runtime AS worker
COPY --from=build /out/worker .
ENV WORKER_HOST=0.0.0.0 WORKER_PORT=3001
EXPOSE 3001
HEALTHCHECK --interval=10s --start-period=30s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.WORKER_PORT}/api/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node", "--enable-source-maps", "main.js"]
