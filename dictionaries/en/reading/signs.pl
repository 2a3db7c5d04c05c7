:- module(genie_en_reading_signs, [key_name/2, emoticon/2, compass_point/2]).

/** <module> English names of keys, emoticons and points of the compass */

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

%!  compass_point(?Form, ?Text) is nondet.

compass_point('N', 'North').  compass_point('S', 'South').  compass_point('E', 'East').
compass_point('W', 'West').  compass_point('NE', 'Northeast').  compass_point('NW', 'Northwest').
compass_point('SE', 'Southeast').  compass_point('SW', 'Southwest').
