//! What polynomial code asks of its coefficients.

use super::Int;
use crate::budget::Budget;
use crate::error::Result;

/// A commutative ring that contains the integers.
pub(crate) trait Ring: Clone {
    fn from_int(value: Int) -> Self;
    /// Whether the value is zero as written. See [`Field::vanishes`] for hidden zeros.
    fn is_zero(&self) -> bool;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn negated(&self) -> Self;

    fn zero() -> Self {
        Self::from_int(Int::ZERO)
    }

    fn one() -> Self {
        Self::from_int(Int::ONE)
    }

    /// By repeated squaring. The caller bounds the size of the result.
    fn pow(&self, exponent: u32) -> Self {
        if exponent == 0 {
            return Self::one();
        }
        (0..exponent.ilog2())
            .rev()
            .fold(self.clone(), |power, bit| {
                let square = power.times(&power);
                if exponent >> bit & 1 == 1 {
                    square.times(self)
                } else {
                    square
                }
            })
    }
}

/// A ring with exact division and an exact zero test, both of which may take work.
pub(crate) trait Field: Ring {
    /// Fails on zero.
    fn inverse(&self, budget: &Budget) -> Result<Self>;

    /// Whether the value is zero, however it is written.
    fn vanishes(&self, _budget: &Budget) -> Result<bool> {
        Ok(self.is_zero())
    }

    /// The units of work that one operation on it counts for.
    fn cost(&self) -> u64 {
        1
    }

    fn over(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        Ok(self.times(&divisor.inverse(budget)?))
    }
}

/// Gives a [`Ring`] the operators `+`, `-`, `*` and unary `-` on values, references and `i64`.
macro_rules! forward_operators {
    ($type:ty) => {
        $crate::arith::forward_operators!($type, Add, add, plus, AddAssign, add_assign);
        $crate::arith::forward_operators!($type, Sub, sub, minus, SubAssign, sub_assign);
        $crate::arith::forward_operators!($type, Mul, mul, times, MulAssign, mul_assign);
        $crate::arith::forward_operators!(@negation $type, $type);
        $crate::arith::forward_operators!(@negation $type, &$type);
    };
    ($type:ty, $operator:ident, $method:ident, $ring:ident, $assign:ident, $assign_method:ident) => {
        $crate::arith::forward_operators!(@left $type, $type, $operator, $method, $ring);
        $crate::arith::forward_operators!(@left $type, &$type, $operator, $method, $ring);
        impl<Right: std::borrow::Borrow<$type>> std::ops::$assign<Right> for $type {
            #[inline]
            fn $assign_method(&mut self, other: Right) {
                *self = $crate::arith::Ring::$ring(self, other.borrow());
            }
        }
    };
    (@left $type:ty, $left:ty, $operator:ident, $method:ident, $ring:ident) => {
        $crate::arith::forward_operators!(@pair $type, $left, $type, $operator, $method, $ring);
        $crate::arith::forward_operators!(@pair $type, $left, &$type, $operator, $method, $ring);
        impl std::ops::$operator<i64> for $left {
            type Output = $type;
            #[inline]
            fn $method(self, other: i64) -> $type {
                <$type as $crate::arith::Ring>::$ring(&self, &$crate::arith::Ring::from_int(other.into()))
            }
        }
    };
    (@pair $type:ty, $left:ty, $right:ty, $operator:ident, $method:ident, $ring:ident) => {
        impl std::ops::$operator<$right> for $left {
            type Output = $type;
            #[inline]
            fn $method(self, other: $right) -> $type {
                <$type as $crate::arith::Ring>::$ring(&self, &other)
            }
        }
    };
    (@negation $type:ty, $operand:ty) => {
        impl std::ops::Neg for $operand {
            type Output = $type;
            #[inline]
            fn neg(self) -> $type {
                <$type as $crate::arith::Ring>::negated(&self)
            }
        }
    };
}
pub(crate) use forward_operators;
