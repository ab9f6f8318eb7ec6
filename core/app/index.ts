export { Application, type ApplicationConfig } from './application.js';
export { Controller, type ControllerConfig } from './controller.js';
export { down, query, up } from './query.js';
export { ViewModel, type ViewModelConfig } from './view-model.js';
