// What GAP sees of the kernel module.

#include "module.h"

static Obj FuncICM_OPEN_LIBRARY(Obj self)
{
    (void)self;
    open_library();
    return 0;
}

static Obj FuncICM_CALL(Obj self, Obj name, Obj arguments)
{
    (void)self;
    return call_library(name, arguments);
}

static Obj FuncICM_LIVE_HANDLES(Obj self)
{
    (void)self;
    return ObjInt_UInt(live_handles());
}

static StructGVarFunc functions[] = {
    GVAR_FUNC_0ARGS(ICM_OPEN_LIBRARY),
    GVAR_FUNC_2ARGS(ICM_CALL, name, arguments),
    GVAR_FUNC_0ARGS(ICM_LIVE_HANDLES),
    {0},
};

static Int init_kernel(StructInitInfo *module)
{
    (void)module;
    InitHdlrFuncsFromTable(functions);
    register_handles();
    return 0;
}

static Int init_library(StructInitInfo *module)
{
    (void)module;
    InitGVarFuncsFromTable(functions);
    return 0;
}

StructInitInfo *Init__Dynamic(void)
{
    static StructInitInfo module = {
        .type = MODULE_DYNAMIC,
        .name = "icm",
        .initKernel = init_kernel,
        .initLibrary = init_library,
    };
    return &module;
}
