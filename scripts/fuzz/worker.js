import { parentPort, workerData } from "node:worker_threads";
import { makeCase, readCorpus } from "./cases.js";
import { judge } from "./judge.js";

const corpus = readCorpus(workerData.root);
parentPort.on("message", async (index) => {
  parentPort.postMessage(await judge(makeCase(corpus, workerData.seed, index)));
});
