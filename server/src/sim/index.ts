export * from './options';
export { formatReport, formatStack, formatTime, type PathShower } from './report';
export { simulate } from './simulate';
