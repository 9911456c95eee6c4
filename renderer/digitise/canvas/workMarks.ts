export { workMarks } from '../tools/tools';
