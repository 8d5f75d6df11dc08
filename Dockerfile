ARG NODE_VERSION=20

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts --omit=dev --no-audit --no-fund
COPY . .
# Without its lockfile the folder counts as an installed package, and never installs at a start.
RUN node bin/paperstreet.mjs build \
  && rm -rf package-lock.json .next/cache

FROM node:${NODE_VERSION}-bookworm-slim
# The program stays root's, so the server cannot change it.
COPY --from=build /app /app
RUN ln -s /app/bin/paperstreet.mjs /usr/local/bin/paperstreet \
  && install -d -o node -g node -m 700 /data
USER node
WORKDIR /data
ENV HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${Number(process.env.PORT)}/api/ready`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["paperstreet"]
CMD ["start"]
