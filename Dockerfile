# docker build --tag sbi-conform .
# docker build --tag sbi-conform-scp --target reference-scp .
# --build-arg BASE=… takes another Debian image with Node, npm and a user "node".
ARG BASE=node:22-bookworm-slim

FROM $BASE AS build
WORKDIR /opt/sbi-conform
COPY . .
RUN npm ci --ignore-scripts && npm run build && npm prune --omit=dev --ignore-scripts

FROM $BASE AS base
WORKDIR /opt/sbi-conform
COPY --from=build /opt/sbi-conform/package.json ./
COPY --from=build /opt/sbi-conform/node_modules ./node_modules
COPY --from=build /opt/sbi-conform/dist ./dist
COPY --from=build /opt/sbi-conform/vectors ./vectors

FROM base AS reference-scp
USER node
ENTRYPOINT ["node", "/opt/sbi-conform/dist/cli/main.js", "reference", "scp"]

FROM base AS suite
RUN apt-get update \
  && apt-get install --yes --no-install-recommends default-jre-headless \
  && rm -rf /var/lib/apt/lists/* \
  && install --directory --owner node /lab
USER node
WORKDIR /lab
ENTRYPOINT ["node", "/opt/sbi-conform/dist/cli/main.js"]
CMD ["run"]
