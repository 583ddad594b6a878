export { netThickness } from './net-thickness.js';
