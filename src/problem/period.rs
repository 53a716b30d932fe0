//! The period of a problem whose unknown stands only in angles ax + b.

impl super::Problem {
    pub(crate) fn period(
        &self,
        _: &crate::budget::Budget,
    ) -> crate::error::Result<Option<crate::radical::Surd>> {
        Ok(None)
    }
}
