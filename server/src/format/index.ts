export { blockingError, format, formatEdits, formatOnType, formatRange, ON_TYPE_TRIGGERS } from './format';
export { DEFAULT_OPTIONS, formatOptions, type FormatOptions } from './options';
