import "burin/patches/worker";
