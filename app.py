"""The WSGI entry, as in `gunicorn app:app`. `python app.py` is `torquiz serve`."""

if __name__ == "__main__":
    from grader.cli.serving import serve

    serve()
elif __name__ != "__mp_main__":  # Workers that are spawned import the main module, and make their own app.
    from grader.web.application import create_app

    app = create_app()
