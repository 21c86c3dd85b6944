LoadKernelExtension("icm");
ICM_OPEN_LIBRARY();
ReadPackage("icm", "lib/icm.gd");
