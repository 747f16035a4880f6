// The whole program of the 2D physics worker.
import { dialect2d } from '../../physics/worker/dialect.js';
import { serve } from './serve.js';

serve(dialect2d);
