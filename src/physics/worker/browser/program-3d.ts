// The whole program of the 3D physics worker.
import { adapter3d } from '../../3d/worker-adapter.js';
import { serve } from './serve.js';

serve(adapter3d);
