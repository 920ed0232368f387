// The transform adds an import of this entry to each file that starts a worker. package.json lists it in
// `sideEffects`. There is no compatibility promise for it.
import { showWorkers } from '../platform.js';

showWorkers();
