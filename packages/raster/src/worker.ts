// burin/raster/worker: a worker that imports this can be given to the createWorker option.

import { serve } from "./core/fast/serve.js";

serve(self);
