:- module(genie_en_reading_signs, [key_name/2, emoticon/2]).

/** <module> English names of keys and emoticons */

%!  key_name(?Sign, ?Text) is nondet.
%
%   A sign that is itself spoken of, as in "press *".

key_name(*, star).  key_name(#, pound).  key_name(/, slash).  key_name('_', underscore).
key_name(~, tilde).  key_name('|', bar).  key_name(^, caret).

%!  emoticon(?Form, ?Text) is nondet.

emoticon(':)', smiley).  emoticon(':-)', smiley).  emoticon(':D', grin).  emoticon(':-D', grin).
emoticon(';)', wink).  emoticon(';-)', wink).  emoticon(':(', frown).  emoticon(':-(', frown).
emoticon(':P', 'tongue out').  emoticon(':-P', 'tongue out').  emoticon(':p', 'tongue out').
emoticon('<3', heart).
