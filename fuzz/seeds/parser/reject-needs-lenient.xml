
 <?xml version="1.0"?><ad alt="&copy; us">5&nbsp;km &#xD83E;&#xDD89; &NotEqualTilde;</ad>