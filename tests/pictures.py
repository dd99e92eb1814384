import io

from PIL import Image


def picture(kind="PNG", size=(120, 60), **options):
    file = io.BytesIO()
    Image.linear_gradient("L").resize(size).convert("RGB").save(file, kind, **options)
    return file.getvalue()
