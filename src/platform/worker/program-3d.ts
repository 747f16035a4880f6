// The whole program of the 3D physics worker.
import { dialect3d } from '../../physics/3d/worker-adapter.js';
import { serve } from './serve.js';

serve(dialect3d);
