import { Controller } from 'mullion';

export default class Reports extends Controller {}
