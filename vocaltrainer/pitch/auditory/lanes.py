"""Sixteen float32 values that a numba kernel keeps in vector registers.

numba vectorises simple loops by itself, but it will not hold a tile of running sums in registers,
which is where a filterbank and a small network spend their time. LLVM maps these operations to
whatever the processor has. Indices are flat, into C-contiguous arrays, and are not checked.

numba notices only changes to a kernel's own file: clear `__pycache__` after editing this one.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

LANES = 16
_VECTOR = ir.VectorType(ir.FloatType(), LANES)


def aligned(values: np.ndarray) -> np.ndarray:
    """Return a float32 copy that starts on a cache line, so that no load straddles two."""
    room = np.empty(values.size + LANES, np.float32)
    skip = -room.ctypes.data // room.itemsize % LANES
    copy = room[skip : skip + values.size].reshape(values.shape)
    copy[...] = values
    return copy


class _Lanes(types.Type):
    def __init__(self) -> None:
        super().__init__(name="Lanes")


@register_model(_Lanes)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: _Lanes) -> None:
        super().__init__(manager, kind, _VECTOR)


_LANES = _Lanes()


def _is_plain(array: Any) -> bool:
    return isinstance(array, types.Array) and array.dtype == types.float32 and array.layout == "C"


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, arguments[0])
    return builder.gep(array.data, [arguments[1]])


def _load(_: Any, array: Any, index: Any) -> Any:
    """Return the sixteen values from `index` on."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address = _address(context, builder, signature, arguments)
        return builder.load(builder.bitcast(address, _VECTOR.as_pointer()), align=4)

    return (_LANES(array, types.intp), emit) if _is_plain(array) else None


def _spread(_: Any, array: Any, index: Any) -> Any:
    """Return the value at `index`, sixteen times."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        value = builder.load(_address(context, builder, signature, arguments))
        first = builder.insert_element(_VECTOR(None), value, ir.IntType(32)(0))
        return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), LANES)(None))

    return (_LANES(array, types.intp), emit) if _is_plain(array) else None


def _store(_: Any, array: Any, index: Any, values: Any) -> Any:
    """Write sixteen values from `index` on."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address = _address(context, builder, signature, arguments)
        builder.store(arguments[2], builder.bitcast(address, _VECTOR.as_pointer()), align=4)

    return (types.none(array, types.intp, _LANES), emit) if _is_plain(array) else None


def _zeros(_: Any) -> Any:
    """Return sixteen zeros."""
    return _LANES(), lambda *_: _VECTOR(None)


def _add_product(_: Any, total: Any, a: Any, b: Any) -> Any:
    """Return `total + a * b`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        kind = ir.FunctionType(_VECTOR, [_VECTOR] * 3)
        fused = cgutils.get_or_insert_function(builder.module, kind, f"llvm.fmuladd.v{LANES}f32")
        return builder.call(fused, [arguments[1], arguments[2], arguments[0]])

    return _LANES(_LANES, _LANES, _LANES), emit


def _clip(_: Any, values: Any, low: Any, high: Any) -> Any:
    """Return `values`, held between `low` and `high`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        values, low, high = arguments
        values = builder.select(builder.fcmp_ordered(">", values, low), values, low)
        return builder.select(builder.fcmp_ordered("<", values, high), values, high)

    return _LANES(_LANES, _LANES, _LANES), emit


load: Any = intrinsic(_load)
spread: Any = intrinsic(_spread)
store: Any = intrinsic(_store)
zeros: Any = intrinsic(_zeros)
add_product: Any = intrinsic(_add_product)
clip: Any = intrinsic(_clip)
