mod derivatives;
mod look_around;
