from ctypes import CDLL, POINTER, Structure, byref, c_size_t, c_uint32

class List(Structure):  # pancake_list in base.h
    _fields_ = [("values", POINTER(c_uint32)), ("count", c_size_t)]

pancake = CDLL("libpancake.so.1")
stack, flips = List((c_uint32 * 5)(5, 2, 3, 1, 4), 5), List()
if pancake.pancake_solve(stack, None, byref(flips), None, None) != 0:  # 0 is PANCAKE_OK
    raise SystemExit("not solved")
print(flips.values[:flips.count])
pancake.pancake_list_free(byref(flips))
