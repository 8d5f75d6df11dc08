import { priceFile } from "../datasets";

const itsOwner = (status) => `401 404 404 404 ${status} ${status}`;
const dataset =
  (rest = {}) =>
  (world) => ({ id: world.datasetId(), ...rest });
const unused =
  (rest = {}) =>
  (world) => ({ id: world.unusedDatasetId(), ...rest });
const download = (world) => ({ id: world.datasetId(), downloadId: world.downloadId() });
const doubt =
  (rest = {}) =>
  (world) => ({ id: world.unusedDatasetId(), doubtId: world.doubtId(), ...rest });
const upload = unused({
  file: priceFile(["2020-01-01,1"]),
  body: { ticker: "Y", currency: "USD" },
});

export const DATASET_ROWS = {
  "POST /datasets": ["401 201 201 201 201 201", () => ({ body: { name: "Mine" } })],
  "POST /datasets/generated": ["401 201 201 201 201 201", () => ({ body: { scenario: "GROWTH" } })],
  "GET /eras": ["401 200 200 200 200 200"],
  // An admin is then told that the address, a dead one on loopback, gave no file.
  "POST /eras/download": ["401 403 403 403 403 422"],
  "GET /datasets": ["401 200 200 200 200 200"],
  "GET /datasets/{id}": [itsOwner(200), dataset()],
  "PATCH /datasets/{id}": [itsOwner(200), dataset({ body: { name: "Renamed" } })],
  "DELETE /datasets/{id}": [itsOwner(204), unused()],
  "POST /datasets/{id}/files": [itsOwner(201), upload],
  "POST /datasets/{id}/previews": [itsOwner(200), upload],
  "POST /datasets/{id}/layouts": [itsOwner(200), upload],
  "GET /datasets/{id}/bars": [itsOwner(200), dataset({ query: { ticker: "X" } })],
  "DELETE /datasets/{id}/instruments/{ticker}": [itsOwner(204), unused({ ticker: "X" })],
  "DELETE /datasets/{id}/rates": [itsOwner(204), unused()],
  "GET /datasets/{id}/doubts": [itsOwner(200), dataset()],
  "GET /datasets/{id}/doubts/{doubtId}": [itsOwner(200), doubt()],
  "PATCH /datasets/{id}/doubts/{doubtId}": [itsOwner(200), doubt({ body: { decision: "ACCEPT" } })],
  // Those who may are then told that no provider is on.
  "POST /datasets/{id}/downloads": [
    itsOwner(409),
    dataset({ body: { tickers: ["X"], fromDate: "2020-01-01", toDate: "2020-01-02" } }),
  ],
  "GET /datasets/{id}/downloads": [itsOwner(200), dataset()],
  "GET /datasets/{id}/downloads/{downloadId}": [itsOwner(200), download],
  "DELETE /datasets/{id}/downloads/{downloadId}": [itsOwner(204), download],
};
