"""What can go wrong between Python and the simulator."""


class BikesimError(RuntimeError):
    """The simulator could not start, has stopped, or cannot do what was asked."""


class JavaNotFoundError(BikesimError):
    """There is no Java that can run the simulator."""


class RefusedError(BikesimError, ValueError):
    """A setting or a request is bad. After a bad request, the run goes on unchanged."""
