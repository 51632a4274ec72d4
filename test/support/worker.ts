import "@burin/patches/worker";
