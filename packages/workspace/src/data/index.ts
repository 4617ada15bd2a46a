export { captionInstances } from "./browse/describe.ts";
export { deleteInstance, editInstance } from "./browse/edit.ts";
export { editInput, instanceRef, listInput } from "./browse/inputs.ts";
export { inspectInstance } from "./browse/inspect.ts";
export { countInstances, listInstances } from "./browse/list.ts";
export { reading, writing } from "./browse/sessions.ts";
export { type CsvOptions, csvOptions } from "./csv/options.ts";
export { getLoad, listLoads, previewUpload, startLoad, startSample, uploadFile, uploadInput } from "./load/loads.ts";
export { loadSource } from "./load/report.ts";
