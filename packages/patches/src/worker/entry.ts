// burin/patches/worker: a worker that imports this can be given to the createWorker option.

import { serve } from "./kernel.js";

serve();
