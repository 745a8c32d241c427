export const hints = {
  code: (
    <>
      <b className="tag">transformed</b> Type <kbd>spring</kbd>, and it becomes upper case.
    </>
  ),
  contact: (
    <>
      <b className="tag bad">failed</b> Half an address stays in the input, but out of the data.
    </>
  ),
  discount: (
    <>
      <b className="tag warn">blocked</b> The limit is 20. Type <kbd>50</kbd>, and the second key is
      dropped.
    </>
  ),
}
