a child that is added too, on 7.4 h2 plain:
  input: 03ab715d076332ff
  scenarios:
    use:
      result: false
a child that is saved alone, on 7.4 h2 plain:
  input: 1e348f705bdda6be
  scenarios:
    use:
      result: true
a clear with a required key, on 7.4 h2 plain:
  input: df9a76d5dd87a462
  scenarios:
    use:
      failure: ConstraintViolationException
a key of its own in batches, on 7.4 h2 plain:
  input: 8d888d7a7a939bb4
  scenarios:
    use:
      result: false
a read with a required key, on 7.4 h2 plain:
  input: 603fd38fcb106c28
  scenarios:
    use:
      result: true
a removal after clear, on 7.4 h2 plain:
  input: 850de4d168db7071
  scenarios:
    use:
      result: true
a removal with a required key, on 7.4 h2 plain:
  input: 6df46d0a8a4db8e0
  scenarios:
    use:
      failure: ConstraintViolationException
a removal with a shared tag, on 7.4 h2 plain:
  input: f0c8f3a3387da537
  scenarios:
    use:
      failure: ConstraintViolationException
a removal with tags of its own, on 7.4 h2 plain:
  input: 4605706494dcb935
  scenarios:
    use:
      result: true
a shared id in batches, on 7.4 h2 plain:
  input: e33cbab5e6a96ddc
  scenarios:
    use:
      result: true
a shared id, on 7.4 h2 plain:
  input: 3d72a483fd55fcb4
  scenarios:
    use:
      result: false
an element that is added too, on 7.4 h2 plain:
  input: 71e3f77135a6dede
  scenarios:
    use:
      result: true
an element that is saved alone, on 7.4 h2 plain:
  input: 04640ee8197c0cb9
  scenarios:
    use:
      failure: HibernateException
bags in batches, on 7.4 h2 plain:
  input: 68869b44204c8321
  scenarios:
    use:
      result: true
bags, on 7.4 h2 plain:
  input: b30f4cb15ea56cf3
  scenarios:
    use:
      result: false
no removal, on 7.4 h2 plain:
  input: 9ae67f2de5809bde
  scenarios:
    use:
      result: true
