// The whole program of the 3D physics worker.
import { dialect3d } from '../../physics3d/dialect.js';
import { serve } from './serve.js';

serve(dialect3d);
