mod default;
mod dialects;
mod surrogates;
