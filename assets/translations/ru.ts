<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
 <context>
  <name>vocaltrainer</name>
  <message>
   <source>“{chosen}” is not connected, so “{other}” is used.</source>
   <extracomment>audio/devices/connection.py</extracomment>
   <translation>Устройство «{chosen}» не подключено, вместо него работает «{other}».</translation>
  </message>
  <message>
   <source>The speakers or headphones stopped playing.</source>
   <extracomment>audio/devices/connection.py</extracomment>
   <translation>Звук в колонках или наушниках прервался.</translation>
  </message>
  <message>
   <source>The microphone is silent: it is muted, or the app has no permission to use it.</source>
   <extracomment>audio/devices/health.py</extracomment>
   <translation>Микрофон молчит: он выключен или у приложения нет к нему доступа.</translation>
  </message>
  <message>
   <source>The microphone is overloaded. Move back from it, or turn its level down.</source>
   <extracomment>audio/devices/health.py</extracomment>
   <translation>Микрофон перегружен. Отодвиньтесь от него или убавьте его уровень.</translation>
  </message>
  <message>
   <source>The microphone is very quiet. Move closer to it, or turn its level up.</source>
   <extracomment>audio/devices/health.py</extracomment>
   <translation>Микрофон звучит очень тихо. Придвиньтесь к нему или прибавьте его уровень.</translation>
  </message>
  <message>
   <source>No microphone was found. Plug one in, or score a recording from a file.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Микрофон не найден. Подключите его или оцените запись из файла.</translation>
  </message>
  <message>
   <source>No speakers or headphones were found, so nothing can be played.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Колонки или наушники не найдены, поэтому звука не будет.</translation>
  </message>
  <message>
   <source>Allow it in System Settings, under Privacy &amp; Security, Microphone.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Разрешите доступ: «Системные настройки», «Конфиденциальность и безопасность», «Микрофон».</translation>
  </message>
  <message>
   <source>Allow it in Settings, under Privacy &amp; security, Microphone.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Разрешите доступ: «Параметры», «Конфиденциальность и защита», «Микрофон».</translation>
  </message>
  <message>
   <source>Check the input in the system's sound settings.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Проверьте вход в системных настройках звука.</translation>
  </message>
  <message>
   <source>The sound library PortAudio is missing. Install it (libportaudio2 on Debian and Ubuntu) to use the microphone. Recordings can still be scored from files.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Нет звуковой библиотеки PortAudio. Чтобы работал микрофон, установите её (libportaudio2 в Debian и Ubuntu). Записи из файлов можно оценивать и без неё.</translation>
  </message>
  <message>
   <source>The sound system did not start: {reason}.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Звуковая система не запустилась: {reason}.</translation>
  </message>
  <message>
   <source>“{name}” cannot be opened. Another program may be using it.</source>
   <extracomment>audio/devices/system.py</extracomment>
   <translation>Не удаётся открыть «{name}». Возможно, устройство занято другой программой.</translation>
  </message>
  <message>
   <source>{name} could not be stretched.</source>
   <extracomment>audio/synthesis/stretching.py</extracomment>
   <translation>Не удалось изменить темп: {name}.</translation>
  </message>
  <message>
   <source>Your classes and homework cannot be opened, but the rest of the app works. Under Settings → App, restore a backup or start the classes afresh. {fault}</source>
   <extracomment>classroom/databases.py</extracomment>
   <translation>Не удаётся открыть ваши классы и домашние задания, но всё остальное работает. В разделе «Настройки → Приложение» восстановите резервную копию или начните классы заново. {fault}</translation>
  </message>
  <message>
   <source>{fault} Nothing was changed. Bring the school back with “vocaltrainer restore FILE”. With no backup, move the folder {folder} away to begin a new school.</source>
   <extracomment>classroom/databases.py</extracomment>
   <translation>{fault} Ничего не изменено. Верните данные школы командой «vocaltrainer restore FILE». Если резервной копии нет, уберите папку {folder}, чтобы начать заново.</translation>
  </message>
  <message>
   <source>The assignment names a recording that is not inside it.</source>
   <extracomment>classroom/files/assignment.py</extracomment>
   <translation>В задании указана запись, которой в нём нет.</translation>
  </message>
  <message>
   <source>This is not an assignment.</source>
   <extracomment>classroom/files/container.py</extracomment>
   <translation>Это не задание.</translation>
  </message>
  <message>
   <source>This is not a report.</source>
   <extracomment>classroom/files/container.py</extracomment>
   <translation>Это не отчёт.</translation>
  </message>
  <message>
   <source>This is not a file of comments.</source>
   <extracomment>classroom/files/container.py</extracomment>
   <translation>Это не файл с отзывами.</translation>
  </message>
  <message>
   <source>The file is over the limit of {size} MB.</source>
   <extracomment>classroom/files/container.py</extracomment>
   <translation>Файл больше допустимых {size} МБ.</translation>
  </message>
  <message>
   <source>Nothing was saved, since nobody could open the file. {cause}</source>
   <extracomment>classroom/files/container.py</extracomment>
   <translation>Ничего не сохранено: такой файл никто не смог бы открыть. {cause}</translation>
  </message>
  <message>
   <source>This is not an assignment, a report or a file of comments.</source>
   <extracomment>classroom/files/container.py</extracomment>
   <translation>Это не задание, не отчёт и не файл с отзывами.</translation>
  </message>
  <message>
   <source>This file is from a newer version. Update the app to open it.</source>
   <extracomment>classroom/files/container.py</extracomment>
   <translation>Файл создан в более новой версии. Обновите приложение, чтобы открыть его.</translation>
  </message>
  <message>
   <source>The file is damaged: “{field}” has an impossible value.</source>
   <extracomment>classroom/files/refusals.py</extracomment>
   <translation>Файл повреждён: в поле «{field}» недопустимое значение.</translation>
  </message>
  <message>
   <source>“{field}” has an impossible value.</source>
   <extracomment>classroom/files/refusals.py</extracomment>
   <translation>У поля «{field}» невозможное значение.</translation>
  </message>
  <message>
   <source>An exercise or a take is limited to {hours} hours, and “{field}” reaches {seconds} s.</source>
   <extracomment>classroom/files/refusals.py</extracomment>
   <translation>Упражнение или запись не может быть длиннее {hours} ч, а «{field}» доходит до {seconds} с.</translation>
  </message>
  <message>
   <source>An exercise is over the limit of {limit} notes.</source>
   <extracomment>classroom/files/refusals.py</extracomment>
   <translation>Число нот в упражнении превышает {limit}.</translation>
  </message>
  <message>
   <source>“{field}” is over the limit of {limit} characters.</source>
   <extracomment>classroom/files/refusals.py</extracomment>
   <translation>Число знаков в поле «{field}» превышает {limit}.</translation>
  </message>
  <message>
   <source>“{field}” is over the limit of {limit} items.</source>
   <extracomment>classroom/files/refusals.py</extracomment>
   <translation>Число элементов в поле «{field}» превышает {limit}.</translation>
  </message>
  <message>
   <source>{name} holds no class files.</source>
   <extracomment>classroom/inbox.py</extracomment>
   <translation>В {name} нет файлов класса.</translation>
  </message>
  <message>
   <source>“{text}” is not a server’s address.</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>«{text}» — не адрес сервера.</translation>
  </message>
  <message>
   <source>No class server answers at {address}.</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>По адресу {address} сервер класса не отвечает.</translation>
  </message>
  <message>
   <source>The certificate of {address} is not trusted ({cause}). If the school made its own, choose that certificate’s file.</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>Сертификату {address} нет доверия ({cause}). Если у школы свой сертификат, выберите его файл.</translation>
  </message>
  <message>
   <source>{address} does not use TLS. Try it with http://.</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>{address} не использует TLS. Попробуйте адрес с http://.</translation>
  </message>
  <message>
   <source>Cannot reach {address}.</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>Нет связи с {address}.</translation>
  </message>
  <message>
   <source>The server does not know this token, or has revoked it.</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>Сервер не знает этого токена или отозвал его.</translation>
  </message>
  <message>
   <source>The server has a fault: {cause}</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>Сбой на сервере: {cause}</translation>
  </message>
  <message>
   <source>The server refused: {cause}</source>
   <extracomment>classroom/network/client.py</extracomment>
   <translation>Сервер отказал: {cause}</translation>
  </message>
  <message>
   <source>No class has this code. Check it with your teacher.</source>
   <extracomment>classroom/network/links.py</extracomment>
   <translation>Класса с таким кодом нет. Уточните код у педагога.</translation>
  </message>
  <message>
   <source>Too many wrong codes. Try again in five minutes.</source>
   <extracomment>classroom/network/links.py</extracomment>
   <translation>Слишком много неверных кодов. Попробуйте через пять минут.</translation>
  </message>
  <message>
   <source>The class is full.</source>
   <extracomment>classroom/network/links.py</extracomment>
   <translation>В классе нет мест.</translation>
  </message>
  <message>
   <source>{name} is not a certificate in PEM form.</source>
   <extracomment>classroom/network/links.py</extracomment>
   <translation>{name} — не сертификат в формате PEM.</translation>
  </message>
  <message>
   <source>This token is a pupil’s, not a teacher’s.</source>
   <extracomment>classroom/network/links.py</extracomment>
   <translation>Это токен ученика, а не педагога.</translation>
  </message>
  <message>
   <source>The server no longer has “{name}”, and cannot take it back. Your copies stay here.</source>
   <extracomment>classroom/network/sync.py</extracomment>
   <translation>На сервере больше нет класса «{name}», и вернуть его туда нельзя. Ваши копии остаются здесь.</translation>
  </message>
  <message>
   <source>These comments are for {name}, whose reports were not made on this computer.</source>
   <extracomment>classroom/pupil/handing_in.py</extracomment>
   <translation>Эти отзывы — для ученика, чьи отчёты сделаны не на этом компьютере: {name}.</translation>
  </message>
  <message>
   <source>Cannot use the certificate {name}. It needs its own private key, both in PEM form and with no password.</source>
   <extracomment>classroom/server/serving.py</extracomment>
   <translation>Не удаётся использовать сертификат {name}. Нужен его закрытый ключ; оба должны быть в формате PEM и без пароля.</translation>
  </message>
  <message>
   <source>Cannot listen on {host}:{port}: {cause}</source>
   <extracomment>classroom/server/serving.py</extracomment>
   <translation>Не удаётся принимать подключения на {host}:{port}: {cause}</translation>
  </message>
  <message>
   <source>On time</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>В срок</translation>
  </message>
  <message>
   <source>Late</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>С опозданием</translation>
  </message>
  <message>
   <source>Overdue</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>Просрочено</translation>
  </message>
  <message>
   <source>Not yet</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>Пока нет</translation>
  </message>
  <message>
   <source>Pupil</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>Ученик</translation>
  </message>
  <message>
   <source>Mean</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>Среднее</translation>
  </message>
  <message>
   <source>Passed</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>Зачёт</translation>
  </message>
  <message>
   <source>Status</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>Статус</translation>
  </message>
  <message>
   <source>Late or overdue</source>
   <extracomment>classroom/teacher/class_table.py</extracomment>
   <translation>С опозданием или просрочено</translation>
  </message>
  <message>
   <source>This report has been removed.</source>
   <extracomment>classroom/teacher/markbook.py</extracomment>
   <translation>Этот отчёт удалён.</translation>
  </message>
  <message>
   <source>There are no comments for {name} yet.</source>
   <extracomment>classroom/teacher/markbook.py</extracomment>
   <translation>{name}: отзывов пока нет.</translation>
  </message>
  <message>
   <source>{troubled} of {sang} left it out</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>пропустили: {troubled} из {sang}</translation>
  </message>
  <message>
   <source>{troubled} of {sang} sang flat, by about {size:.0f} cents</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>занизили примерно на {size:.0f} ц.: {troubled} из {sang}</translation>
  </message>
  <message>
   <source>{troubled} of {sang} sang sharp, by about {size:.0f} cents</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>завысили примерно на {size:.0f} ц.: {troubled} из {sang}</translation>
  </message>
  <message>
   <source>{troubled} of {sang} came early, by about {size:.2f} s</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>поспешили примерно на {size:.2f} с: {troubled} из {sang}</translation>
  </message>
  <message>
   <source>{troubled} of {sang} came late, by about {size:.2f} s</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>опоздали примерно на {size:.2f} с: {troubled} из {sang}</translation>
  </message>
  <message>
   <source>{troubled} of {sang} went wrong</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>ошиблись: {troubled} из {sang}</translation>
  </message>
  <message>
   <source>{title}, note {number}: {name}</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>{title}, нота {number}: {name}</translation>
  </message>
  <message>
   <source>{title}, note {number} (upbeat): {name}</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>{title}, нота {number} (затакт): {name}</translation>
  </message>
  <message>
   <source>{title}, note {number} (bar {bar}): {name}</source>
   <extracomment>classroom/teacher/trouble.py</extracomment>
   <translation>{title}, нота {number} (такт {bar}): {name}</translation>
  </message>
  <message>
   <source>{name} is neither a file nor a command. See --help.</source>
   <extracomment>cli/app.py</extracomment>
   <translation>{name} — не файл и не команда. См. --help.</translation>
  </message>
  <message>
   <source>There is no screen to open the app on. See --help for commands.</source>
   <extracomment>cli/app.py</extracomment>
   <translation>Нет экрана, на котором можно открыть приложение. Список команд: --help.</translation>
  </message>
  <message>
   <source>The window needs a system library that is missing: {cause}</source>
   <extracomment>cli/app.py</extracomment>
   <translation>Для окна не хватает системной библиотеки: {cause}</translation>
  </message>
  <message>
   <source>Kind</source>
   <extracomment>cli/devices.py</extracomment>
   <translation>Тип</translation>
  </message>
  <message>
   <source>Name</source>
   <extracomment>cli/devices.py</extracomment>
   <translation>Имя</translation>
  </message>
  <message>
   <source>Channels</source>
   <extracomment>cli/devices.py</extracomment>
   <translation>Каналы</translation>
  </message>
  <message>
   <source>Rate</source>
   <extracomment>cli/devices.py</extracomment>
   <translation>Частота</translation>
  </message>
  <message>
   <source>In use</source>
   <extracomment>cli/devices.py</extracomment>
   <translation>Используется</translation>
  </message>
  <message>
   <source>The microphone and the output both work.</source>
   <extracomment>cli/devices.py</extracomment>
   <translation>Микрофон и выход звука работают.</translation>
  </message>
  <message>
   <source>The microphone delivers no sound. Is it suspended or unplugged?</source>
   <extracomment>cli/devices.py</extracomment>
   <translation>С микрофона не идёт звук. Может быть, он приостановлен или отключён?</translation>
  </message>
  <message>
   <source>{name} cannot be written there.</source>
   <extracomment>cli/listen.py</extracomment>
   <translation>Туда нельзя записать {name}.</translation>
  </message>
  <message>
   <source>The microphone stopped.</source>
   <extracomment>cli/listen.py</extracomment>
   <translation>Микрофон перестал работать.</translation>
  </message>
  <message>
   <source>Some sound was lost because the computer was busy.</source>
   <extracomment>cli/listen.py</extracomment>
   <translation>Часть звука потеряна: компьютер был занят.</translation>
  </message>
  <message>
   <source>The archive is damaged or cut short.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation>Архив повреждён или обрезан.</translation>
  </message>
  <message>
   <source>The archive unpacks to more than the limit of {size:g} MB.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation>Распакованный архив больше допустимых {size:g} МБ.</translation>
  </message>
  <message>
   <source>This is not a zip archive.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation>Это не zip-архив.</translation>
  </message>
  <message>
   <source>The archive has more than {limit} files.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation>В архиве слишком много файлов: предел — {limit}.</translation>
  </message>
  <message>
   <source>The archive is locked with a password.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation>Архив защищён паролем.</translation>
  </message>
  <message>
   <source>The archive uses an unusual kind of compression.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation>Архив сжат необычным способом.</translation>
  </message>
  <message>
   <source>The archive lacks “{name}”.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation>В архиве нет «{name}».</translation>
  </message>
  <message>
   <source>The contents are damaged: {cause}</source>
   <extracomment>formats/documents.py</extracomment>
   <translation>Содержимое повреждено: {cause}</translation>
  </message>
  <message>
   <source>This music cannot be written on a staff.</source>
   <extracomment>formats/engraving/engraver.py</extracomment>
   <translation>Эту музыку не удаётся записать на нотном стане.</translation>
  </message>
  <message>
   <source>The name {name} must end in .png, .jpg, .svg or .pdf.</source>
   <extracomment>formats/engraving/pictures.py</extracomment>
   <translation>Имя {name} должно оканчиваться на .png, .jpg, .svg или .pdf.</translation>
  </message>
  <message>
   <source>Time in seconds</source>
   <extracomment>formats/engraving/pictures.py</extracomment>
   <translation>Время, с</translation>
  </message>
  <message>
   <source>{name}: {cause}</source>
   <extracomment>formats/files.py</extracomment>
   <translation>{name}: {cause}</translation>
  </message>
  <message>
   <source>There is no file {path}.</source>
   <extracomment>formats/files.py</extracomment>
   <translation>Нет файла {path}.</translation>
  </message>
  <message>
   <source>Cannot read {path}: {cause}.</source>
   <extracomment>formats/files.py</extracomment>
   <translation>Не удаётся прочитать {path}: {cause}.</translation>
  </message>
  <message>
   <source>{path} is a folder or a device, not a file.</source>
   <extracomment>formats/files.py</extracomment>
   <translation>{path} — папка или устройство, а не файл.</translation>
  </message>
  <message>
   <source>{name} is empty.</source>
   <extracomment>formats/files.py</extracomment>
   <translation>Файл {name} пуст.</translation>
  </message>
  <message>
   <source>{name} is larger than the limit of {size:g} MB.</source>
   <extracomment>formats/files.py</extracomment>
   <translation>Файл {name} больше допустимых {size:g} МБ.</translation>
  </message>
  <message>
   <source>The recording “{name}” lies outside the song's folder.</source>
   <extracomment>formats/files.py</extracomment>
   <translation>Запись «{name}» лежит вне папки песни.</translation>
  </message>
  <message>
   <source>Cannot write {path}: {cause}.</source>
   <extracomment>formats/files.py</extracomment>
   <translation>Не удаётся записать {path}: {cause}.</translation>
  </message>
  <message>
   <source>The file is larger than the limit of {size:g} MB.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation>Файл больше допустимых {size:g} МБ.</translation>
  </message>
  <message>
   <source>The music has more than {limit} parts.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation>В пьесе слишком много партий: предел — {limit}.</translation>
  </message>
  <message>
   <source>The music has more than {limit} notes once repeats are played.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation>С учётом реприз в пьесе слишком много нот: предел — {limit}.</translation>
  </message>
  <message>
   <source>The music has more than {limit} bars once repeats are played.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation>С учётом реприз в пьесе слишком много тактов: предел — {limit}.</translation>
  </message>
  <message>
   <source>The music lasts more than {hours} hours.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation>Пьеса длится дольше {hours} ч.</translation>
  </message>
  <message>
   <source>Start the line with its time, such as [01:23.45].</source>
   <extracomment>formats/lrc.py</extracomment>
   <translation>Начните строку с её времени, например [01:23.45].</translation>
  </message>
  <message>
   <source>These are too many words for one song.</source>
   <extracomment>formats/lrc.py</extracomment>
   <translation>Слишком много слов для одной песни.</translation>
  </message>
  <message>
   <source>There are no words in it.</source>
   <extracomment>formats/lrc.py</extracomment>
   <translation>В нём нет слов.</translation>
  </message>
  <message>
   <source>{time} has more than 60 seconds.</source>
   <extracomment>formats/lrc.py</extracomment>
   <translation>В {time} больше 60 секунд.</translation>
  </message>
  <message>
   <source>The offset must be a number of milliseconds.</source>
   <extracomment>formats/lrc.py</extracomment>
   <translation>Сдвиг (offset) должен быть числом миллисекунд.</translation>
  </message>
  <message>
   <source>Voice</source>
   <extracomment>formats/notation/staves.py</extracomment>
   <translation>Голос</translation>
  </message>
  <message>
   <source>Accompaniment</source>
   <extracomment>formats/notation/staves.py</extracomment>
   <translation>Аккомпанемент</translation>
  </message>
  <message>
   <source>This exercise needs a newer version of the app.</source>
   <extracomment>formats/score/abc/directives.py</extracomment>
   <translation>Для этого упражнения нужна более новая версия приложения.</translation>
  </message>
  <message>
   <source>“{text}” is not a known directive.</source>
   <extracomment>formats/score/abc/directives.py</extracomment>
   <translation>«{text}» — неизвестная директива.</translation>
  </message>
  <message>
   <source>The recording “{name}” is not in the song's folder.</source>
   <extracomment>formats/score/abc/directives.py</extracomment>
   <translation>В папке песни нет записи «{name}».</translation>
  </message>
  <message>
   <source>“{text}” is not a key such as G or F#m.</source>
   <extracomment>formats/score/abc/fields.py</extracomment>
   <translation>«{text}» — не тональность. Пример: G или F#m.</translation>
  </message>
  <message>
   <source>“{text}” is not a small whole number.</source>
   <extracomment>formats/score/abc/fields.py</extracomment>
   <translation>«{text}» — не малое целое число.</translation>
  </message>
  <message>
   <source>“{text}” is not a meter such as 3/4.</source>
   <extracomment>formats/score/abc/fields.py</extracomment>
   <translation>«{text}» — не размер. Пример: 3/4.</translation>
  </message>
  <message>
   <source>“{text}” is not a length such as 1/8.</source>
   <extracomment>formats/score/abc/fields.py</extracomment>
   <translation>«{text}» — не длительность. Пример: 1/8.</translation>
  </message>
  <message>
   <source>“{text}” is not a tempo such as 1/4=90.</source>
   <extracomment>formats/score/abc/fields.py</extracomment>
   <translation>«{text}» — не темп. Пример: 1/4=90.</translation>
  </message>
  <message>
   <source>A chord opens with [ and is not closed.</source>
   <extracomment>formats/score/abc/music.py</extracomment>
   <translation>Аккорд открыт знаком [ и не закрыт.</translation>
  </message>
  <message>
   <source>Tune {number}</source>
   <extracomment>formats/score/abc/reader.py</extracomment>
   <translation>Мелодия {number}</translation>
  </message>
  <message>
   <source>{tune}: {part}</source>
   <extracomment>formats/score/abc/reader.py</extracomment>
   <translation>{tune}: {part}</translation>
  </message>
  <message>
   <source>A key line such as K:C must come before the music.</source>
   <extracomment>formats/score/abc/reader.py</extracomment>
   <translation>Перед нотами нужна строка с тональностью, например K:C.</translation>
  </message>
  <message>
   <source>Part {number}</source>
   <extracomment>formats/score/abc/reader.py</extracomment>
   <translation>Партия {number}</translation>
  </message>
  <message>
   <source>“{text}” is not ABC music.</source>
   <extracomment>formats/score/abc/tokens.py</extracomment>
   <translation>«{text}» — не нотная запись ABC.</translation>
  </message>
  <message>
   <source>A note's length cannot be “{text}”.</source>
   <extracomment>formats/score/abc/tokens.py</extracomment>
   <translation>У ноты не может быть длительности «{text}».</translation>
  </message>
  <message>
   <source>This is not ABC: it has no key line such as K:C.</source>
   <extracomment>formats/score/abc/tunes.py</extracomment>
   <translation>Это не ABC: нет строки с тональностью, например K:C.</translation>
  </message>
  <message>
   <source>“{text}” needs a note before it in the bar.</source>
   <extracomment>formats/score/abc/voice.py</extracomment>
   <translation>Перед «{text}» в такте должна стоять нота.</translation>
  </message>
  <message>
   <source>This part has no notes to sing.</source>
   <extracomment>formats/score/choosing.py</extracomment>
   <translation>В этой партии нет нот, которые можно спеть.</translation>
  </message>
  <message>
   <source>{part}, lower notes</source>
   <extracomment>formats/score/lines.py</extracomment>
   <translation>{part}, нижние ноты</translation>
  </message>
  <message>
   <source>There is no exercise or file “{name}”.</source>
   <extracomment>formats/score/load.py</extracomment>
   <translation>Нет упражнения или файла «{name}».</translation>
  </message>
  <message>
   <source>This text is not ABC (it has no K: line), MusicXML or an UltraStar song.</source>
   <extracomment>formats/score/load.py</extracomment>
   <translation>Этот текст — не ABC (нет строки K:), не MusicXML и не песня UltraStar.</translation>
  </message>
  <message>
   <source>This is not ABC, MusicXML, MIDI, UltraStar or a recording.</source>
   <extracomment>formats/score/load.py</extracomment>
   <translation>Это не ABC, не MusicXML, не MIDI, не UltraStar и не запись.</translation>
  </message>
  <message>
   <source>A transposition can be at most {limit} semitones.</source>
   <extracomment>formats/score/load.py</extracomment>
   <translation>Транспонировать можно не более чем на {limit} полутонов.</translation>
  </message>
  <message>
   <source>A transposition must be a whole number of semitones.</source>
   <extracomment>formats/score/load.py</extracomment>
   <translation>Транспонировать можно только на целое число полутонов.</translation>
  </message>
  <message>
   <source>The tempo must be between {low} and {high}.</source>
   <extracomment>formats/score/load.py</extracomment>
   <translation>Темп должен быть от {low} до {high}.</translation>
  </message>
  <message>
   <source>The MIDI data is damaged or cut short.</source>
   <extracomment>formats/score/midi/events.py</extracomment>
   <translation>Данные MIDI повреждены или обрезаны.</translation>
  </message>
  <message>
   <source>Track {number}</source>
   <extracomment>formats/score/midi/reader.py</extracomment>
   <translation>Дорожка {number}</translation>
  </message>
  <message>
   <source>{track}, channel {number}</source>
   <extracomment>formats/score/midi/reader.py</extracomment>
   <translation>{track}, канал {number}</translation>
  </message>
  <message>
   <source>This is a MuseScore file, and MuseScore was not found on this computer.</source>
   <extracomment>formats/score/musescore.py</extracomment>
   <translation>Это файл MuseScore, а программа MuseScore на этом компьютере не найдена.</translation>
  </message>
  <message>
   <source>Cannot run MuseScore at {path}: {cause}.</source>
   <extracomment>formats/score/musescore.py</extracomment>
   <translation>Не удаётся запустить MuseScore ({path}): {cause}.</translation>
  </message>
  <message>
   <source>MuseScore could not open this score. It may be damaged, or from a newer MuseScore.</source>
   <extracomment>formats/score/musescore.py</extracomment>
   <translation>MuseScore не может открыть эти ноты. Возможно, файл повреждён или сохранён в более новой версии MuseScore.</translation>
  </message>
  <message>
   <source>MuseScore did not open this score within {seconds} s.</source>
   <extracomment>formats/score/musescore.py</extracomment>
   <translation>Программа MuseScore не открыла эти ноты за {seconds} с.</translation>
  </message>
  <message>
   <source>{cause} In MuseScore, choose File &gt; Export, then MusicXML, and open that file here.</source>
   <extracomment>formats/score/musescore.py</extracomment>
   <translation>{cause} В MuseScore выберите «Файл &gt; Экспорт», затем MusicXML, и откройте здесь полученный файл.</translation>
  </message>
  <message>
   <source>This zip archive holds no MusicXML score.</source>
   <extracomment>formats/score/musicxml/document.py</extracomment>
   <translation>В этом zip-архиве нет партитуры MusicXML.</translation>
  </message>
  <message>
   <source>The XML defines entities, which are not read.</source>
   <extracomment>formats/score/musicxml/document.py</extracomment>
   <translation>В XML объявлены сущности, а они не читаются.</translation>
  </message>
  <message>
   <source>The XML is damaged: {cause}.</source>
   <extracomment>formats/score/musicxml/document.py</extracomment>
   <translation>XML повреждён: {cause}.</translation>
  </message>
  <message>
   <source>This is XML, but not a MusicXML score: it holds “{tag}”.</source>
   <extracomment>formats/score/musicxml/document.py</extracomment>
   <translation>Это XML, но не партитура MusicXML: в нём «{tag}».</translation>
  </message>
  <message>
   <source>Bar {bar} of “{part}” is damaged: {cause}</source>
   <extracomment>formats/score/musicxml/faults.py</extracomment>
   <translation>Такт {bar} в партии «{part}» повреждён: {cause}</translation>
  </message>
  <message>
   <source>The music of “{part}” is damaged: {cause}</source>
   <extracomment>formats/score/musicxml/faults.py</extracomment>
   <translation>Партия «{part}» повреждена: {cause}</translation>
  </message>
  <message>
   <source>&lt;{tag}&gt; is {value}</source>
   <extracomment>formats/score/musicxml/faults.py</extracomment>
   <translation>в &lt;{tag}&gt; стоит {value}</translation>
  </message>
  <message>
   <source>{part}, staff {number}</source>
   <extracomment>formats/score/musicxml/reader.py</extracomment>
   <translation>{part}, нотоносец {number}</translation>
  </message>
  <message>
   <source>The process that reads the score stopped.</source>
   <extracomment>formats/score/musicxml/reader.py</extracomment>
   <translation>Процесс чтения партитуры остановился.</translation>
  </message>
  <message>
   <source>{part}, voice {number}</source>
   <extracomment>formats/score/perform.py</extracomment>
   <translation>{part}, голос {number}</translation>
  </message>
  <message>
   <source>There is nothing to sing: the music has no notes.</source>
   <extracomment>formats/score/piece.py</extracomment>
   <translation>Петь нечего: в пьесе нет нот.</translation>
  </message>
  <message numerus="yes">
   <source>There is no part or tune “{wanted}”. There are {n}: {choices}</source>
   <extracomment>formats/score/piece.py</extracomment>
   <translation>
    <numerusform>Нет партии или мелодии «{wanted}». Есть {n}: {choices}</numerusform>
    <numerusform>Нет партии или мелодии «{wanted}». Всего их {n}: {choices}</numerusform>
    <numerusform>Нет партии или мелодии «{wanted}». Всего их {n}: {choices}</numerusform>
   </translation>
  </message>
  <message>
   <source>There is nothing to sing: the notes are too short to hear.</source>
   <extracomment>formats/score/piece.py</extracomment>
   <translation>Петь нечего: ноты слишком коротки, чтобы их расслышать.</translation>
  </message>
  <message>
   <source>A note lies far beyond the range of any voice.</source>
   <extracomment>formats/score/piece.py</extracomment>
   <translation>Одна из нот лежит далеко за пределами любого голоса.</translation>
  </message>
  <message>
   <source>The song has no #BPM line to give its speed.</source>
   <extracomment>formats/score/ultrastar.py</extracomment>
   <translation>В песне нет строки #BPM, которая задаёт темп.</translation>
  </message>
  <message>
   <source>UltraStar version {version} is not supported.</source>
   <extracomment>formats/score/ultrastar.py</extracomment>
   <translation>UltraStar версии {version} не поддерживается.</translation>
  </message>
  <message>
   <source>“{text}” is not a usable number.</source>
   <extracomment>formats/score/ultrastar.py</extracomment>
   <translation>«{text}» — неподходящее число.</translation>
  </message>
  <message>
   <source>“{text}” is not an UltraStar note or phrase end.</source>
   <extracomment>formats/score/ultrastar.py</extracomment>
   <translation>«{text}» — не нота UltraStar и не конец фразы.</translation>
  </message>
  <message>
   <source>Singer {number}</source>
   <extracomment>formats/score/ultrastar.py</extracomment>
   <translation>Певец {number}</translation>
  </message>
  <message>
   <source>Soprano</source>
   <extracomment>formats/score/voice_names.py</extracomment>
   <translation>Сопрано</translation>
  </message>
  <message>
   <source>Alto</source>
   <extracomment>formats/score/voice_names.py</extracomment>
   <translation>Альт</translation>
  </message>
  <message>
   <source>Tenor</source>
   <extracomment>formats/score/voice_names.py</extracomment>
   <translation>Тенор</translation>
  </message>
  <message>
   <source>Bass</source>
   <extracomment>formats/score/voice_names.py</extracomment>
   <translation>Бас</translation>
  </message>
  <message>
   <source>There is no room on the disk to get {name} ready. Without it, the limit is {minutes} minutes.</source>
   <extracomment>formats/sound/decoded.py</extracomment>
   <translation>На диске нет места, чтобы подготовить {name}. Без диска предел — {minutes} мин.</translation>
  </message>
  <message>
   <source>{name} is not a sound file such as WAV, FLAC, MP3, Ogg, Opus or M4A.</source>
   <extracomment>formats/sound/decoders.py</extracomment>
   <translation>{name} — не звуковой файл. Подойдут WAV, FLAC, MP3, Ogg, Opus и M4A.</translation>
  </message>
  <message>
   <source>The sound in {name} is damaged or cut short.</source>
   <extracomment>formats/sound/decoders.py</extracomment>
   <translation>Звук в файле {name} повреждён или обрезан.</translation>
  </message>
  <message>
   <source>{name} holds no sound.</source>
   <extracomment>formats/sound/decoders.py</extracomment>
   <translation>В файле {name} нет звука.</translation>
  </message>
  <message>
   <source>{name} claims a sample rate of {rate} Hz.</source>
   <extracomment>formats/sound/samples.py</extracomment>
   <translation>В файле {name} указана частота дискретизации {rate} Гц.</translation>
  </message>
  <message>
   <source>{name} is longer than the limit of {hours} hours.</source>
   <extracomment>formats/sound/samples.py</extracomment>
   <translation>Файл {name} длиннее допустимых {hours} ч.</translation>
  </message>
  <message>
   <source>The name {name} must end in .wav, .flac, .ogg or .mp3.</source>
   <extracomment>formats/sound/samples.py</extracomment>
   <translation>Имя {name} должно оканчиваться на .wav, .flac, .ogg или .mp3.</translation>
  </message>
  <message>
   <source>The mix, the soloist and the minus need three different names.</source>
   <extracomment>formats/sound/songs.py</extracomment>
   <translation>Исходной записи, солисту и минусовке нужны три разных имени.</translation>
  </message>
  <message>
   <source>The voice and the band must be two different files.</source>
   <extracomment>formats/sound/songs.py</extracomment>
   <translation>Голос и сопровождение должны быть в двух разных файлах.</translation>
  </message>
  <message>
   <source>{voice} is longer than {band}, so they are not two halves of one song.</source>
   <extracomment>formats/sound/songs.py</extracomment>
   <translation>{voice} длиннее, чем {band}, поэтому это не две половины одной песни.</translation>
  </message>
  <message>
   <source>“{text}” is not a number.</source>
   <extracomment>formats/tables/number_tables.py</extracomment>
   <translation>«{text}» — не число.</translation>
  </message>
  <message>
   <source>There are no rows of numbers.</source>
   <extracomment>formats/tables/number_tables.py</extracomment>
   <translation>Нет строк с числами.</translation>
  </message>
  <message>
   <source>This is a list of notes, not a pitch track.</source>
   <extracomment>formats/tables/references.py</extracomment>
   <translation>Это список нот, а не трек высоты.</translation>
  </message>
  <message>
   <source>The times repeat, so this is not a pitch track.</source>
   <extracomment>formats/tables/references.py</extracomment>
   <translation>Значения времени повторяются, так что это не трек высоты.</translation>
  </message>
  <message>
   <source>It needs the columns {names}.</source>
   <extracomment>formats/tables/references.py</extracomment>
   <translation>Нужны столбцы {names}.</translation>
  </message>
  <message>
   <source>A time is missing.</source>
   <extracomment>formats/tables/references.py</extracomment>
   <translation>Не указано время.</translation>
  </message>
  <message>
   <source>The note ends before it begins. If these are lengths, head them “duration”.</source>
   <extracomment>formats/tables/references.py</extracomment>
   <translation>Нота кончается раньше, чем начинается. Если это длительности, назовите столбец «duration».</translation>
  </message>
  <message>
   <source>“{text}” is not a pitch such as 60 or C4.</source>
   <extracomment>formats/tables/references.py</extracomment>
   <translation>«{text}» — не высота. Пример: 60 или C4.</translation>
  </message>
  <message>
   <source>A Scala file needs a description, then the number of pitches, then the pitches.</source>
   <extracomment>formats/tables/scala.py</extracomment>
   <translation>В файле Scala должны идти описание, число ступеней и сами ступени.</translation>
  </message>
  <message>
   <source>A scale needs from 1 to {most} pitches.</source>
   <extracomment>formats/tables/scala.py</extracomment>
   <translation>Ступеней в звукоряде должно быть от 1 до {most}.</translation>
  </message>
  <message>
   <source>It promises {count} pitches but has {found}.</source>
   <extracomment>formats/tables/scala.py</extracomment>
   <translation>Заявлено ступеней: {count}, а найдено: {found}.</translation>
  </message>
  <message>
   <source>The last pitch is where the scale repeats, so it must lie well above 1/1.</source>
   <extracomment>formats/tables/scala.py</extracomment>
   <translation>С последней ступени звукоряд повторяется, поэтому она должна быть заметно выше 1/1.</translation>
  </message>
  <message>
   <source>“{text}” is not a pitch such as 701.955 or 3/2.</source>
   <extracomment>formats/tables/scala.py</extracomment>
   <translation>«{text}» — не высота. Пример: 701.955 или 3/2.</translation>
  </message>
  <message>
   <source>This is not a text file.</source>
   <extracomment>formats/text.py</extracomment>
   <translation>Это не текстовый файл.</translation>
  </message>
  <message>
   <source>Line {number}: {cause}</source>
   <extracomment>formats/text.py</extracomment>
   <translation>Строка {number}: {cause}</translation>
  </message>
  <message>
   <source>{name} must end in .csv, .mid, .musicxml, .abc or .pdf.</source>
   <extracomment>formats/transcription/export.py</extracomment>
   <translation>Имя {name} должно оканчиваться на .csv, .mid, .musicxml, .abc или .pdf.</translation>
  </message>
  <message>
   <source>The tempo must be from {low} to {high}.</source>
   <extracomment>formats/transcription/notate.py</extracomment>
   <translation>Темп должен быть от {low} до {high}.</translation>
  </message>
  <message>
   <source>No singing was found, so there are no notes to write.</source>
   <extracomment>formats/transcription/notate.py</extracomment>
   <translation>Пение не найдено, записывать нотами нечего.</translation>
  </message>
  <message>
   <source>major</source>
   <extracomment>music/key.py</extracomment>
   <translation>мажор</translation>
  </message>
  <message>
   <source>minor</source>
   <extracomment>music/key.py</extracomment>
   <translation>минор</translation>
  </message>
  <message>
   <source>harmonic minor</source>
   <extracomment>music/key.py</extracomment>
   <translation>минор гармонический</translation>
  </message>
  <message>
   <source>melodic minor</source>
   <extracomment>music/key.py</extracomment>
   <translation>минор мелодический</translation>
  </message>
  <message>
   <source>Dorian</source>
   <extracomment>music/key.py</extracomment>
   <translation>дорийский</translation>
  </message>
  <message>
   <source>Phrygian</source>
   <extracomment>music/key.py</extracomment>
   <translation>фригийский</translation>
  </message>
  <message>
   <source>Lydian</source>
   <extracomment>music/key.py</extracomment>
   <translation>лидийский</translation>
  </message>
  <message>
   <source>Mixolydian</source>
   <extracomment>music/key.py</extracomment>
   <translation>миксолидийский</translation>
  </message>
  <message>
   <source>Locrian</source>
   <extracomment>music/key.py</extracomment>
   <translation>локрийский</translation>
  </message>
  <message>
   <source>major pentatonic</source>
   <extracomment>music/key.py</extracomment>
   <translation>мажорная пентатоника</translation>
  </message>
  <message>
   <source>minor pentatonic</source>
   <extracomment>music/key.py</extracomment>
   <translation>минорная пентатоника</translation>
  </message>
  <message>
   <source>Beats and long notes</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Четверти и долгие ноты</translation>
  </message>
  <message>
   <source>With half beats</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>С восьмыми</translation>
  </message>
  <message>
   <source>Dotted rhythms</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Пунктирный ритм</translation>
  </message>
  <message>
   <source>Quick notes and six-eight</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Шестнадцатые и 6/8</translation>
  </message>
  <message>
   <source>Syncopation and triplets</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Синкопы и триоли</translation>
  </message>
  <message>
   <source>Steps only</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Без скачков</translation>
  </message>
  <message>
   <source>A third</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Терция</translation>
  </message>
  <message>
   <source>A fourth</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Кварта</translation>
  </message>
  <message>
   <source>A fifth</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Квинта</translation>
  </message>
  <message>
   <source>A sixth</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Секста</translation>
  </message>
  <message>
   <source>An octave</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Октава</translation>
  </message>
  <message>
   <source>There is no melody of that length and rhythm level.</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Мелодии такой длины и с таким ритмом нет.</translation>
  </message>
  <message>
   <source>Dictation</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Диктант</translation>
  </message>
  <message>
   <source>Listen with the notes hidden, then sing the phrase back.</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Послушайте фразу, не видя нот, и повторите её голосом.</translation>
  </message>
  <message>
   <source>Sight-singing</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Пение с листа</translation>
  </message>
  <message>
   <source>Read it through in silence, then sing without stopping.</source>
   <extracomment>music/melodies.py</extracomment>
   <translation>Прочтите про себя, затем спойте без остановок.</translation>
  </message>
  <message>
   <source>The range must hold the keynote and three more notes.</source>
   <extracomment>music/melody_line.py</extracomment>
   <translation>В диапазон должны входить тоника и ещё три ноты.</translation>
  </message>
  <message>
   <source>No melody fits that range. Widen it, or allow a larger leap.</source>
   <extracomment>music/melody_line.py</extracomment>
   <translation>В этот диапазон мелодия не помещается. Расширьте его или разрешите скачок пошире.</translation>
  </message>
  <message>
   <source>Letters (C D E)</source>
   <extracomment>music/names.py</extracomment>
   <translation>Буквы (C D E)</translation>
  </message>
  <message>
   <source>Movable do</source>
   <extracomment>music/names.py</extracomment>
   <translation>Подвижное до</translation>
  </message>
  <message>
   <source>Fixed do</source>
   <extracomment>music/names.py</extracomment>
   <translation>Латиницей (do re mi)</translation>
  </message>
  <message>
   <source>German (A H C)</source>
   <extracomment>music/names.py</extracomment>
   <translation>Немецкие (A H C)</translation>
  </message>
  <message>
   <source>Cyrillic (до ре ми)</source>
   <extracomment>music/names.py</extracomment>
   <translation>Русские (до ре ми)</translation>
  </message>
  <message>
   <source>{tonic} {mode}</source>
   <extracomment>music/names.py</extracomment>
   <translation>{tonic} {mode}</translation>
  </message>
  <message>
   <source>“{text}” is not a note such as C4 or F#3.</source>
   <extracomment>music/names.py</extracomment>
   <translation>«{text}» — не нота. Пример: C4 или F#3.</translation>
  </message>
  <message>
   <source>Bar {last} comes before bar {first}.</source>
   <extracomment>music/passage.py</extracomment>
   <translation>Такт {last} идёт раньше такта {first}.</translation>
  </message>
  <message>
   <source>This exercise has no bars.</source>
   <extracomment>music/passage.py</extracomment>
   <translation>В этом упражнении нет тактов.</translation>
  </message>
  <message>
   <source>There is no bar “{bar}”. The last is {last}.</source>
   <extracomment>music/passage.py</extracomment>
   <translation>Такта «{bar}» нет. Последний такт: {last}.</translation>
  </message>
  <message>
   <source>Type a bar, such as 9, or a passage, such as 9-12.</source>
   <extracomment>music/passage.py</extracomment>
   <translation>Введите такт, например 9, или отрывок, например 9-12.</translation>
  </message>
  <message>
   <source>Type a time, such as 1:05, or a passage, such as 1:05-1:20.</source>
   <extracomment>music/passage.py</extracomment>
   <translation>Введите время, например 1:05, или отрывок, например 1:05-1:20.</translation>
  </message>
  <message>
   <source>There is nothing to sing there.</source>
   <extracomment>music/passage.py</extracomment>
   <translation>В этом месте нечего петь.</translation>
  </message>
  <message>
   <source>Baritone</source>
   <extracomment>music/singer.py</extracomment>
   <translation>Баритон</translation>
  </message>
  <message>
   <source>Mezzo-soprano</source>
   <extracomment>music/singer.py</extracomment>
   <translation>Меццо-сопрано</translation>
  </message>
  <message>
   <source>Child</source>
   <extracomment>music/singer.py</extracomment>
   <translation>Детский голос</translation>
  </message>
  <message>
   <source>mm</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>мм</translation>
  </message>
  <message>
   <source>ng</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>нг</translation>
  </message>
  <message>
   <source>brr</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>брр</translation>
  </message>
  <message>
   <source>sss</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ссс</translation>
  </message>
  <message>
   <source>vvv</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ввв</translation>
  </message>
  <message>
   <source>ah</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>а</translation>
  </message>
  <message>
   <source>eh</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>э</translation>
  </message>
  <message>
   <source>oh</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>о</translation>
  </message>
  <message>
   <source>oo</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>у</translation>
  </message>
  <message>
   <source>mah</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ма</translation>
  </message>
  <message>
   <source>meh</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>мэ</translation>
  </message>
  <message>
   <source>mee</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ми</translation>
  </message>
  <message>
   <source>moh</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>мо</translation>
  </message>
  <message>
   <source>moo</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>му</translation>
  </message>
  <message>
   <source>ha</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ха</translation>
  </message>
  <message>
   <source>ho</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>хо</translation>
  </message>
  <message>
   <source>hoo</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ху</translation>
  </message>
  <message>
   <source>ya</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>я</translation>
  </message>
  <message>
   <source>yah</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>я</translation>
  </message>
  <message>
   <source>yoo</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ю</translation>
  </message>
  <message>
   <source>la</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ля</translation>
  </message>
  <message>
   <source>loo</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>лю</translation>
  </message>
  <message>
   <source>nee</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ни</translation>
  </message>
  <message>
   <source>noo</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ну</translation>
  </message>
  <message>
   <source>doo</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ду</translation>
  </message>
  <message>
   <source>ta</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>та</translation>
  </message>
  <message>
   <source>ti</source>
   <extracomment>music/syllables.py</extracomment>
   <translation>ти</translation>
  </message>
  <message>
   <source>Equal-tempered</source>
   <extracomment>music/tuning.py</extracomment>
   <translation>Равномерный</translation>
  </message>
  <message>
   <source>Just</source>
   <extracomment>music/tuning.py</extracomment>
   <translation>Чистый</translation>
  </message>
  <message>
   <source>Pythagorean</source>
   <extracomment>music/tuning.py</extracomment>
   <translation>Пифагоров</translation>
  </message>
  <message>
   <source>A4 must be from {low} to {high} Hz.</source>
   <extracomment>music/tuning.py</extracomment>
   <translation>Ля первой октавы должно быть от {low} до {high} Гц.</translation>
  </message>
  <message>
   <source>The temperament must be one of {names}.</source>
   <extracomment>music/tuning.py</extracomment>
   <translation>Строй должен быть одним из этих: {names}.</translation>
  </message>
  <message>
   <source>“{text}” is not a key such as G, Bb or F# minor.</source>
   <extracomment>music/typed.py</extracomment>
   <translation>«{text}» — не тональность. Пример: G, Bb или F# minor.</translation>
  </message>
  <message>
   <source>“{text}” is not a time signature such as 3/4.</source>
   <extracomment>music/typed.py</extracomment>
   <translation>«{text}» — не размер. Пример: 3/4.</translation>
  </message>
  <message>
   <source>“{word}” is not a note name.</source>
   <extracomment>music/typed.py</extracomment>
   <translation>«{word}» — не название ноты.</translation>
  </message>
  <message>
   <source>“{word}” is beyond any voice.</source>
   <extracomment>music/typed.py</extracomment>
   <translation>«{word}» — за пределами любого голоса.</translation>
  </message>
  <message>
   <source>There are no notes yet.</source>
   <extracomment>music/typed.py</extracomment>
   <translation>Нот пока нет.</translation>
  </message>
  <message>
   <source>Type at most {count} notes.</source>
   <extracomment>music/typed.py</extracomment>
   <translation>Слишком много нот: предел — {count}.</translation>
  </message>
  <message>
   <source>No singing was found in “{title}”.</source>
   <extracomment>notes/lesson.py</extracomment>
   <translation>В записи «{title}» не найдено пения.</translation>
  </message>
  <message>
   <source>The kernels' {name} is given twice.</source>
   <extracomment>pitch/classic/kernel_options.py</extracomment>
   <translation>Параметр ядер {name} указан дважды.</translation>
  </message>
  <message>
   <source>The kernels have no option {name}. Choose from {names}, as in {example}.</source>
   <extracomment>pitch/classic/kernel_options.py</extracomment>
   <translation>У ядер нет параметра {name}. Выберите из {names}, например: {example}.</translation>
  </message>
  <message>
   <source>There is no weight called {name}. Choose from {names}.</source>
   <extracomment>pitch/classic/kernel_options.py</extracomment>
   <translation>Весовой функции {name} нет. Выберите из {names}.</translation>
  </message>
  <message>
   <source>The kernels' {name} must be a whole number from {low} to {high}, not {value}.</source>
   <extracomment>pitch/classic/kernel_options.py</extracomment>
   <translation>Параметр ядер {name} должен быть целым числом от {low} до {high}, а не {value}.</translation>
  </message>
  <message>
   <source>{hz} Hz</source>
   <extracomment>pitch/classic/kernel_options.py</extracomment>
   <translation>{hz} Гц</translation>
  </message>
  <message>
   <source>This engine hears MIDI pitches {low:g} to {high:g}; the range lies outside them.</source>
   <extracomment>pitch/engines.py</extracomment>
   <translation>Этот алгоритм слышит ноты MIDI от {low:g} до {high:g}; диапазон лежит за их пределами.</translation>
  </message>
  <message>
   <source>Only the engine kernels takes options.</source>
   <extracomment>pitch/engines.py</extracomment>
   <translation>Параметры есть только у алгоритма kernels.</translation>
  </message>
  <message>
   <source>There is no pitch engine called {name}. Choose from {names}.</source>
   <extracomment>pitch/engines.py</extracomment>
   <translation>Алгоритма с именем {name} нет. Выберите из списка: {names}.</translation>
  </message>
  <message>
   <source>The sample rate must be between {low} and {high} Hz, not {rate}.</source>
   <extracomment>pitch/resample.py</extracomment>
   <translation>Частота дискретизации должна быть от {low} до {high} Гц, а не {rate}.</translation>
  </message>
  <message>
   <source>Samples must be real numbers, in one row or with a column for each channel.</source>
   <extracomment>pitch/resample.py</extracomment>
   <translation>Отсчёты должны быть вещественными числами: одной строкой или по столбцу на канал.</translation>
  </message>
  <message>
   <source>The speakers' echo cannot be taken out for kernels with options, which hear the sound at its own rate. Choose another engine.</source>
   <extracomment>pitch/tracker.py</extracomment>
   <translation>Эхо динамиков нельзя убрать для ядер с параметрами: они слышат звук на его собственной частоте дискретизации. Выберите другой алгоритм.</translation>
  </message>
  <message>
   <source>What was played must cover the same time as what was heard: {heard} samples, not {played}.</source>
   <extracomment>pitch/tracker.py</extracomment>
   <translation>Сыгранный звук должен длиться столько же, сколько услышанный: отсчётов нужно {heard}, а не {played}.</translation>
  </message>
  <message>
   <source>The search range must run from a lower MIDI pitch to a higher, not {low} to {high}.</source>
   <extracomment>pitch/tracker.py</extracomment>
   <translation>Диапазон поиска должен идти от нижней ноты MIDI к верхней, а не от {low} до {high}.</translation>
  </message>
  <message>
   <source>{path} is missing, damaged or from another version. Install again.</source>
   <extracomment>pitch/weight_files.py</extracomment>
   <translation>Файл {path} отсутствует, повреждён или взят из другой версии. Установите приложение заново.</translation>
  </message>
  <message>
   <source>Steadiness</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Ровность</translation>
  </message>
  <message>
   <source>±{value:.0f} cents</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>±{value:.0f} ц.</translation>
  </message>
  <message>
   <source>Jitter</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Джиттер</translation>
  </message>
  <message>
   <source>Shimmer</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Шиммер</translation>
  </message>
  <message>
   <source>Harmonics to noise</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Гармоники к шуму</translation>
  </message>
  <message>
   <source>{value:.0f} dB</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>{value:.0f} дБ</translation>
  </message>
  <message>
   <source>Hold “ah” for a few seconds, to see how your voice compares with its usual.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Потяните «а» несколько секунд, чтобы сравнить голос с его обычным состоянием.</translation>
  </message>
  <message>
   <source>This starts your baseline. Later checks on the same note are compared with it.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Это ваша точка отсчёта. С ней будут сравниваться следующие проверки на той же ноте.</translation>
  </message>
  <message>
   <source>The room is too noisy to compare. Try somewhere quieter, or come closer.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Здесь слишком шумно для сравнения. Найдите место потише или сядьте ближе.</translation>
  </message>
  <message>
   <source>Your voice sounds as it usually does.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Голос звучит как обычно.</translation>
  </message>
  <message>
   <source>Your voice is less even than usual, so today's practice spares the top notes.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Голос звучит менее ровно, чем обычно, поэтому сегодня побережём верхние ноты.</translation>
  </message>
  <message>
   <source>Your voice is much less even than usual. A rest may do more good than practice.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation>Голос звучит гораздо менее ровно, чем обычно. Отдых может быть полезнее занятия.</translation>
  </message>
  <message>
   <source>Warm-up</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Распевка</translation>
  </message>
  <message>
   <source>Check-up</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Проверка</translation>
  </message>
  <message>
   <source>Weak spot</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Слабое место</translation>
  </message>
  <message>
   <source>Homework</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Задание</translation>
  </message>
  <message>
   <source>Hard bars</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Трудные такты</translation>
  </message>
  <message>
   <source>Review</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Повторение</translation>
  </message>
  <message>
   <source>New step</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Новый шаг</translation>
  </message>
  <message>
   <source>Extra</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Дополнительно</translation>
  </message>
  <message>
   <source>Cool-down</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Заминка</translation>
  </message>
  <message>
   <source>To wake the voice gently.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Чтобы мягко разбудить голос.</translation>
  </message>
  <message>
   <source>To open up your range, a step at a time.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Чтобы шаг за шагом раскрыть диапазон.</translation>
  </message>
  <message>
   <source>To let the voice settle.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Чтобы голос успокоился.</translation>
  </message>
  <message>
   <source>To listen more closely to something that the last takes left open.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Чтобы вслушаться в то, что осталось неясным после прошлых дублей.</translation>
  </message>
  <message>
   <source>To hear how you manage leaps, and both ends of your range.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Чтобы услышать, как вам даются скачки и оба края диапазона.</translation>
  </message>
  <message>
   <source>This was the weakest passage when you last sang the piece.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>В прошлый раз этот отрывок получился хуже всего.</translation>
  </message>
  <message>
   <source>You have rehearsed this passage. Singing it again makes it stay.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Вы разучили этот отрывок. Повторите его, чтобы закрепить.</translation>
  </message>
  <message>
   <source>Last time you scored {score:.0f}, and the pass mark is {mark:.0f}.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>В прошлый раз ваш балл был {score:.0f}, а проходной — {mark:.0f}.</translation>
  </message>
  <message numerus="yes">
   <source>You passed it {n} days ago. Singing it again makes it stay.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>
    <numerusform>Зачтено {n} день назад. Спойте ещё раз, чтобы закрепить.</numerusform>
    <numerusform>Зачтено {n} дня назад. Спойте ещё раз, чтобы закрепить.</numerusform>
    <numerusform>Зачтено {n} дней назад. Спойте ещё раз, чтобы закрепить.</numerusform>
   </translation>
  </message>
  <message>
   <source>The next step of the course, in “{unit}”.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Следующий шаг курса, раздел «{unit}».</translation>
  </message>
  <message>
   <source>One that you know, to keep it fresh.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Знакомое упражнение, чтобы не забывалось.</translation>
  </message>
  <message>
   <source>There is time for more at your level.</source>
   <extracomment>practice/coach/daily_plan.py</extracomment>
   <translation>Есть время ещё на одно упражнение вашего уровня.</translation>
  </message>
  <message>
   <source>Leaps</source>
   <extracomment>practice/coach/survey.py</extracomment>
   <translation>Скачки</translation>
  </message>
  <message>
   <source>Sing it plainly. It shows the coach what to work on.</source>
   <extracomment>practice/coach/survey.py</extracomment>
   <translation>Спойте как получится. Так наставник поймёт, над чем работать.</translation>
  </message>
  <message>
   <source>Low leaps</source>
   <extracomment>practice/coach/survey.py</extracomment>
   <translation>Скачки внизу</translation>
  </message>
  <message>
   <source>High leaps</source>
   <extracomment>practice/coach/survey.py</extracomment>
   <translation>Скачки наверху</translation>
  </message>
  <message>
   <source>Rising seconds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Восходящие секунды</translation>
  </message>
  <message>
   <source>Rising thirds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Восходящие терции</translation>
  </message>
  <message>
   <source>Rising fourths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Восходящие кварты</translation>
  </message>
  <message>
   <source>Rising fifths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Восходящие квинты</translation>
  </message>
  <message>
   <source>Rising sixths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Восходящие сексты</translation>
  </message>
  <message>
   <source>Rising sevenths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Восходящие септимы</translation>
  </message>
  <message>
   <source>Rising octaves</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Восходящие октавы</translation>
  </message>
  <message>
   <source>Falling seconds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Нисходящие секунды</translation>
  </message>
  <message>
   <source>Falling thirds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Нисходящие терции</translation>
  </message>
  <message>
   <source>Falling fourths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Нисходящие кварты</translation>
  </message>
  <message>
   <source>Falling fifths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Нисходящие квинты</translation>
  </message>
  <message>
   <source>Falling sixths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Нисходящие сексты</translation>
  </message>
  <message>
   <source>Falling sevenths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Нисходящие септимы</translation>
  </message>
  <message>
   <source>Falling octaves</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Нисходящие октавы</translation>
  </message>
  <message>
   <source>You sing flat above {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Выше {note} вы занижаете примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You sing sharp above {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Выше {note} вы завышаете примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You sing flat below {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Ниже {note} вы занижаете примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You sing sharp below {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Ниже {note} вы завышаете примерно на {size} центов.</translation>
  </message>
  <message>
   <source>{intervals} come out narrow, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>{intervals} выходят узкими, примерно на {size} центов.</translation>
  </message>
  <message>
   <source>{intervals} come out wide, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>{intervals} выходят широкими, примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You sing degree {degree} of the scale flat, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вы занижаете {degree}-ю ступень примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You sing degree {degree} of the scale sharp, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вы завышаете {degree}-ю ступень примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You sing flat throughout, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вы везде занижаете примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You sing sharp throughout, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вы везде завышаете примерно на {size} центов.</translation>
  </message>
  <message>
   <source>You are rushing: notes start about {size} ms early.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вы спешите: ноты начинаются примерно на {size} мс раньше.</translation>
  </message>
  <message>
   <source>You are dragging: notes start about {size} ms late.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вы затягиваете: ноты начинаются примерно на {size} мс позже.</translation>
  </message>
  <message>
   <source>Keep the breath moving, and let the sound get lighter as it rises.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Не останавливайте дыхание и облегчайте звук по пути наверх.</translation>
  </message>
  <message>
   <source>Use less push on the high notes.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Меньше давите на высоких нотах.</translation>
  </message>
  <message>
   <source>Keep low notes bright, and do not press down on them.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Пойте низкие ноты светло и не давите на них.</translation>
  </message>
  <message>
   <source>Let the voice settle all the way down, without forcing.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Дайте голосу спокойно опуститься до самого низа, без нажима.</translation>
  </message>
  <message>
   <source>Hear the second note before you sing it, and go the whole way.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Услышьте вторую ноту заранее и дойдите до неё полностью.</translation>
  </message>
  <message>
   <source>Hear the second note before you sing it, and land gently.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Услышьте вторую ноту заранее и возьмите её мягко.</translation>
  </message>
  <message>
   <source>Think that note a little higher.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Мыслите эту ноту чуть выше.</translation>
  </message>
  <message>
   <source>Think that note a little lower.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Мыслите эту ноту чуть ниже.</translation>
  </message>
  <message>
   <source>Listen to the starting note, and aim for the top of each pitch.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вслушайтесь в настройку и берите каждую ноту как бы сверху.</translation>
  </message>
  <message>
   <source>Listen to the starting note, and ease into each pitch.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Вслушайтесь в настройку и берите каждую ноту спокойно, без нажима.</translation>
  </message>
  <message>
   <source>Wait for the click, and give long notes their full length.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Дожидайтесь метронома и додерживайте долгие ноты.</translation>
  </message>
  <message>
   <source>Breathe a beat ahead. If you feel in time, calibrate the delay in Settings.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Берите дыхание за долю до вступления. Если вам кажется, что вы поёте вовремя, измерьте задержку в «Настройках».</translation>
  </message>
  <message>
   <source>Wrong notes in your latest takes: {count} of {total}. Listen to each exercise first, and sing it slowly.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Неверных нот в последних дублях: {count} из {total}. Сначала слушайте каждое упражнение и пойте его медленно.</translation>
  </message>
  <message>
   <source>Matching a note that you hear is the thing to work on, as it is for many singers. Find the note teaches it. Your exercises stay small, and leaps can wait.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Сейчас главное — попадать в услышанную ноту; с этого начинают многие. Этому учит урок «Найди ноту». Упражнения пока будут простыми, а скачки подождут.</translation>
  </message>
  <message>
   <source>Your steps from note to note are not yet in tune. Leaps can wait until they are.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation>Шаги от ноты к ноте пока неточны. Скачки подождут, пока они не станут чистыми.</translation>
  </message>
  <message>
   <source>That is today's practice done.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>На сегодня занятие окончено.</translation>
  </message>
  <message>
   <source>Your time is up. What is left will come round again.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Время вышло. К оставшемуся вернёмся в другой раз.</translation>
  </message>
  <message>
   <source>Your top notes are sagging again. Stop here and rest your voice.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Верхние ноты снова сползают. Остановитесь и дайте голосу отдохнуть.</translation>
  </message>
  <message>
   <source>No singing was heard, so the practice has stopped.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Пения не слышно, поэтому занятие остановлено.</translation>
  </message>
  <message>
   <source>These exercises can wait. Find the note comes first.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Упражнения подождут. Сначала урок «Найди ноту».</translation>
  </message>
  <message>
   <source>Nothing was heard. Here it is once more.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Ничего не было слышно. Давайте ещё раз.</translation>
  </message>
  <message>
   <source>Your top notes have begun to sag, so the rest of today's practice is lower.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Верхние ноты начали сползать, поэтому дальше сегодня поём ниже.</translation>
  </message>
  <message>
   <source>That scored {score:.0f}. Try once more.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Ваш балл — {score:.0f}. Попробуйте ещё раз.</translation>
  </message>
  <message>
   <source>That scored {score:.0f}. Try it again, more slowly.</source>
   <extracomment>practice/coach/workout.py</extracomment>
   <translation>Ваш балл — {score:.0f}. Попробуйте ещё раз, помедленнее.</translation>
  </message>
  <message>
   <source>Take your time. There is no clock.</source>
   <extracomment>practice/lesson/dialogue.py</extracomment>
   <translation>Не спешите. Время не ограничено.</translation>
  </message>
  <message>
   <source>I am listening…</source>
   <extracomment>practice/lesson/dialogue.py</extracomment>
   <translation>Слушаю…</translation>
  </message>
  <message>
   <source>Your turn</source>
   <extracomment>practice/lesson/dialogue.py</extracomment>
   <translation>Теперь вы</translation>
  </message>
  <message>
   <source>Breathe, and go on</source>
   <extracomment>practice/lesson/dialogue.py</extracomment>
   <translation>Вдохните и продолжайте</translation>
  </message>
  <message>
   <source>Paused</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>На паузе</translation>
  </message>
  <message>
   <source>Press Space to go on.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Чтобы продолжить, нажмите пробел.</translation>
  </message>
  <message>
   <source>You can find the note!</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Вы попадаете в ноту!</translation>
  </message>
  <message>
   <source>You sang them back by ear alone. You are ready for exercises and songs.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Вы повторили всё только на слух. Можно переходить к упражнениям и песням.</translation>
  </message>
  <message>
   <source>Good work</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Хорошо поработали</translation>
  </message>
  <message>
   <source>This is a good place to stop. Your place is kept for next time.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Здесь можно остановиться. В следующий раз продолжим с этого места.</translation>
  </message>
  <message>
   <source>Sing any easy note</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Спойте любую удобную ноту</translation>
  </message>
  <message>
   <source>Sing “ah” at the height at which you speak, and hold it.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Тяните «а» на той высоте, на которой вы говорите.</translation>
  </message>
  <message>
   <source>Keep it steady</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Держите ровно</translation>
  </message>
  <message>
   <source>That is your note</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Это ваша нота</translation>
  </message>
  <message>
   <source>Now listen: I will sing it back to you.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Теперь послушайте: я спою её вам.</translation>
  </message>
  <message>
   <source>Once more, now that you know the way.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Ещё раз: теперь вы знаете, где она.</translation>
  </message>
  <message>
   <source>You found it!</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Нашли!</translation>
  </message>
  <message>
   <source>Good try</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Хорошая попытка</translation>
  </message>
  <message>
   <source>Let us take another.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Возьмём другую.</translation>
  </message>
  <message>
   <source>Listen again</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Послушайте ещё раз</translation>
  </message>
  <message>
   <source>Listen</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Слушать</translation>
  </message>
  <message>
   <source>Now find it with the picture.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Теперь найдите по картинке.</translation>
  </message>
  <message>
   <source>Rest, and breathe.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Отдохните и вдохните.</translation>
  </message>
  <message>
   <source>Here is what you sang</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Вот что вы спели</translation>
  </message>
  <message>
   <source>Let us take an easier one.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Возьмём попроще.</translation>
  </message>
  <message>
   <source>No singing now. You hear two notes: say which way the second one goes.</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Сейчас петь не нужно. Прозвучат две ноты: скажите, куда пошла вторая.</translation>
  </message>
  <message>
   <source>Higher or lower?</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Выше или ниже?</translation>
  </message>
  <message>
   <source>Pair {number} of {count}</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Пара {number} из {count}</translation>
  </message>
  <message>
   <source>It went up</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Она была выше</translation>
  </message>
  <message>
   <source>It went down</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Она была ниже</translation>
  </message>
  <message>
   <source>Yes!</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Да!</translation>
  </message>
  <message>
   <source>Is the second note higher or lower?</source>
   <extracomment>practice/lesson/lesson.py</extracomment>
   <translation>Вторая нота выше или ниже?</translation>
  </message>
  <message>
   <source>Sing it back on “ah”, then stop.</source>
   <extracomment>practice/lesson/placement.py</extracomment>
   <translation>Повторите её на «а» и остановитесь.</translation>
  </message>
  <message>
   <source>You can match a note</source>
   <extracomment>practice/lesson/placement.py</extracomment>
   <translation>Вы попадаете в ноту</translation>
  </message>
  <message>
   <source>That is all you need to begin.</source>
   <extracomment>practice/lesson/placement.py</extracomment>
   <translation>Для начала больше ничего и не нужно.</translation>
  </message>
  <message>
   <source>Now we know where to begin</source>
   <extracomment>practice/lesson/placement.py</extracomment>
   <translation>Теперь ясно, с чего начать</translation>
  </message>
  <message>
   <source>Many people miss notes at first. There is a lesson for just that.</source>
   <extracomment>practice/lesson/placement.py</extracomment>
   <translation>Поначалу многие не попадают в ноты. Как раз для этого есть урок.</translation>
  </message>
  <message>
   <source>Find the note</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Найди ноту</translation>
  </message>
  <message>
   <source>Hold it</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Держим</translation>
  </message>
  <message>
   <source>Slide to it</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Скользим</translation>
  </message>
  <message>
   <source>Land on it</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Попадаем</translation>
  </message>
  <message>
   <source>Short tunes</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Попевки</translation>
  </message>
  <message>
   <source>Without looking</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Не глядя</translation>
  </message>
  <message>
   <source>Sing your own note back, and keep it steady.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Повторите свою ноту и держите её ровно.</translation>
  </message>
  <message>
   <source>Start on your own note and slide, like a slow siren, to the new one.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Начните со своей ноты и плавно, как сирена, перейдите к новой.</translation>
  </message>
  <message>
   <source>Hear the note in your head first. Then start right on it.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Сначала услышьте ноту про себя. Потом начните прямо с неё.</translation>
  </message>
  <message>
   <source>Sing the notes one by one. Stay on each until it gets its tick.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Пойте ноты по одной. Держите каждую, пока не появится галочка.</translation>
  </message>
  <message>
   <source>Sing it back by ear, then stop. The picture comes afterwards.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Повторите на слух и остановитесь. Картинка появится потом.</translation>
  </message>
  <message>
   <source>That's it!</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Вот она!</translation>
  </message>
  <message>
   <source>Well done!</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Отлично!</translation>
  </message>
  <message>
   <source>There, hold it</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Вот так, держите</translation>
  </message>
  <message>
   <source>Higher</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Выше</translation>
  </message>
  <message>
   <source>Lower</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Ниже</translation>
  </message>
  <message>
   <source>A little more</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Ещё немного</translation>
  </message>
  <message>
   <source>A little higher</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Чуть выше</translation>
  </message>
  <message>
   <source>A little lower</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Чуть ниже</translation>
  </message>
  <message>
   <source>From where you were, up to the note. Let your voice rise, as in a question.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>От вашего звука — вверх, к ноте. Поднимите голос, как в вопросе.</translation>
  </message>
  <message>
   <source>From where you were, down to the note. Let your voice sink, as in a sigh.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>От вашего звука — вниз, к ноте. Опустите голос, как при вздохе.</translation>
  </message>
  <message>
   <source>You were above it. Now find it with the picture.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Получилось выше. Теперь найдите по картинке.</translation>
  </message>
  <message>
   <source>You were under it. Now find it with the picture.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Получилось ниже. Теперь найдите по картинке.</translation>
  </message>
  <message>
   <source>Your ear is fine</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Со слухом всё в порядке</translation>
  </message>
  <message>
   <source>You hear which way a note goes. What is left is to steer your voice.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Вы слышите, куда идёт нота. Осталось научиться направлять голос.</translation>
  </message>
  <message>
   <source>{right} of {asked}</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>{right} из {asked}</translation>
  </message>
  <message>
   <source>More of that next time. Now let us sing.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>В следующий раз продолжим. А теперь споём.</translation>
  </message>
  <message>
   <source>Let us train your ear too</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Потренируем и слух</translation>
  </message>
  <message>
   <source>You heard {right} of {asked}. Each visit will begin with a short game of higher or lower.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Верных ответов: {right} из {asked}. Каждое занятие будет начинаться с короткой игры «выше или ниже».</translation>
  </message>
  <message>
   <source>Finished. Come back whenever you like.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Урок пройден. Возвращайтесь, когда захотите.</translation>
  </message>
  <message>
   <source>Go on from “{stage}”.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Продолжить с этапа «{stage}».</translation>
  </message>
  <message>
   <source>Hard to hit a note? Start here. There is no clock and no score.</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>Трудно попасть в ноту? Начните отсюда. Здесь нет ни спешки, ни оценок.</translation>
  </message>
  <message>
   <source>{right} of {asked} heard</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>услышано {right} из {asked}</translation>
  </message>
  <message>
   <source>{found} of {tries} found</source>
   <extracomment>practice/lesson/wording.py</extracomment>
   <translation>найдено {found} из {tries}</translation>
  </message>
  <message>
   <source>The sound kept breaking up. Close other programs, and try again.</source>
   <extracomment>practice/live/calibration.py</extracomment>
   <translation>Звук всё время прерывался. Закройте другие программы и попробуйте ещё раз.</translation>
  </message>
  <message>
   <source>The microphone did not hear the test sound. Turn the speakers up and try again, or calibrate by clapping if you wear headphones.</source>
   <extracomment>practice/live/calibration.py</extracomment>
   <translation>Микрофон не услышал пробный звук. Прибавьте громкость колонок и повторите, а если вы в наушниках, измерьте задержку хлопками.</translation>
  </message>
  <message>
   <source>No steady claps were heard. Clap once on each click, near the microphone.</source>
   <extracomment>practice/live/calibration.py</extracomment>
   <translation>Ровных хлопков не слышно. Хлопайте рядом с микрофоном, по разу на каждый щелчок.</translation>
  </message>
  <message>
   <source>A sound device stopped during the calibration.</source>
   <extracomment>practice/live/calibration.py</extracomment>
   <translation>Во время калибровки звуковое устройство перестало работать.</translation>
  </message>
  <message>
   <source>Preparing to listen. This takes a little while, the first time only.</source>
   <extracomment>practice/live/live_audio.py</extracomment>
   <translation>Готовимся слушать. Подождать придётся только в первый раз.</translation>
  </message>
  <message>
   <source>The speakers drown your voice. Turn them down, or stop the drone.</source>
   <extracomment>practice/live/live_audio.py</extracomment>
   <translation>Динамики заглушают голос. Убавьте громкость или выключите бурдон.</translation>
  </message>
  <message>
   <source>Playing more softly, so that you are heard over the speakers.</source>
   <extracomment>practice/live/live_audio.py</extracomment>
   <translation>Играем тише, чтобы динамики вас не заглушали.</translation>
  </message>
  <message>
   <source>Listening failed: {reason}</source>
   <extracomment>practice/live/live_audio.py</extracomment>
   <translation>Не удалось слушать микрофон: {reason}</translation>
  </message>
  <message>
   <source>The microphone stopped. Plug it in again, and listening goes on by itself.</source>
   <extracomment>practice/live/live_audio.py</extracomment>
   <translation>Микрофон отключился. Подключите его снова, и всё продолжится само.</translation>
  </message>
  <message>
   <source>The take goes on without its recording. {why}</source>
   <extracomment>practice/take/ensemble.py</extracomment>
   <translation>Дубль продолжается без фонограммы. {why}</translation>
  </message>
  <message>
   <source>The take is kept, but could not be scored: {reason}</source>
   <extracomment>practice/take/exercise_run.py</extracomment>
   <translation>Дубль сохранён, но оценить его не удалось: {reason}</translation>
  </message>
  <message>
   <source>{name} must end in .pdf or .musicxml.</source>
   <extracomment>practice/take/exports.py</extracomment>
   <translation>Имя {name} должно оканчиваться на .pdf или .musicxml.</translation>
  </message>
  <message>
   <source>{name} holds only silence.</source>
   <extracomment>practice/take/from_file.py</extracomment>
   <translation>В файле {name} только тишина.</translation>
  </message>
  <message>
   <source>It repeats until you reach {goal} with no wrong note.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Повтор идёт, пока вы не наберёте {goal} без неверных нот.</translation>
  </message>
  <message>
   <source>It gets faster each time that you reach {goal}.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Темп растёт каждый раз, когда вы набираете {goal}.</translation>
  </message>
  <message>
   <source>It repeats until you end it.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Повтор идёт, пока вы его не закончите.</translation>
  </message>
  <message>
   <source>You passed it at the full tempo, {tempo} bpm.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Получилось в полном темпе: {tempo} уд/мин.</translation>
  </message>
  <message>
   <source>You reached {goal} on try {tries}.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Вы набрали {goal} с {tries}-й попытки.</translation>
  </message>
  <message>
   <source>No singing was heard, so the loop has stopped.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Пения не слышно, поэтому повтор остановлен.</translation>
  </message>
  <message>
   <source>Your best was {best}. Rest a moment, then try it slower.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Ваш лучший балл — {best}. Передохните и попробуйте медленнее.</translation>
  </message>
  <message>
   <source>Passed. Now a little faster: {tempo} bpm.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Получилось. Теперь чуть быстрее: {tempo} уд/мин.</translation>
  </message>
  <message>
   <source>Passed. Once more.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Получилось. Ещё раз.</translation>
  </message>
  <message>
   <source>Nearly: a note was wrong or left out. Once more.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Почти: одна из нот неверна или пропущена. Ещё раз.</translation>
  </message>
  <message>
   <source>Once more, to reach {goal}.</source>
   <extracomment>practice/take/loop.py</extracomment>
   <translation>Ещё раз: нужно набрать {goal}.</translation>
  </message>
  <message>
   <source>Free recording</source>
   <extracomment>practice/take/recorder.py</extracomment>
   <translation>Свободная запись</translation>
  </message>
  <message>
   <source>Some sound was lost because the computer was busy, so a note may be misjudged.</source>
   <extracomment>practice/take/recorder.py</extracomment>
   <translation>Часть звука потеряна: компьютер был занят. Какая-то нота может быть оценена неверно.</translation>
  </message>
  <message>
   <source>The sound of the speakers changed, so a moment does not count.</source>
   <extracomment>practice/take/recorder.py</extracomment>
   <translation>Звук динамиков изменился, поэтому короткий отрезок не засчитан.</translation>
  </message>
  <message>
   <source>No singing was heard over the speakers. Sing out, or turn them down.</source>
   <extracomment>practice/take/recorder.py</extracomment>
   <translation>За динамиками пения не слышно. Пойте громче или убавьте их.</translation>
  </message>
  <message>
   <source>No singing was heard. Check that the level moves when you sing.</source>
   <extracomment>practice/take/recorder.py</extracomment>
   <translation>Пения не слышно. Проверьте, движется ли индикатор, когда вы поёте.</translation>
  </message>
  <message>
   <source>The speakers are too loud to play your own notes while you sing.</source>
   <extracomment>practice/take/restraint.py</extracomment>
   <translation>Динамики слишком громкие, поэтому ваши ноты не звучат, пока вы поёте.</translation>
  </message>
  <message>
   <source>The speakers drown your voice, so each phrase plays before you sing it.</source>
   <extracomment>practice/take/restraint.py</extracomment>
   <translation>Динамики заглушают голос, поэтому каждая фраза звучит перед тем, как вы её споёте.</translation>
  </message>
  <message>
   <source>The speakers drown your voice, so only the click plays while you sing.</source>
   <extracomment>practice/take/restraint.py</extracomment>
   <translation>Динамики заглушают голос, поэтому, пока вы поёте, звучит только метроном.</translation>
  </message>
  <message>
   <source>The take failed unexpectedly: {reason}</source>
   <extracomment>practice/take/run.py</extracomment>
   <translation>Дубль не удался из-за сбоя: {reason}</translation>
  </message>
  <message>
   <source>The take was cut short by an unexpected error.</source>
   <extracomment>practice/take/run.py</extracomment>
   <translation>Дубль прерван из-за неожиданной ошибки.</translation>
  </message>
  <message>
   <source>The microphone stopped during the take. Anything sung until then is kept.</source>
   <extracomment>practice/take/run.py</extracomment>
   <translation>Микрофон отключился во время дубля. Всё спетое до этого сохранено.</translation>
  </message>
  <message>
   <source>Your rising steps are about {cents} cents narrow.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Секунды вверх у вас узковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your rising steps are about {cents} cents wide.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Секунды вверх у вас широковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your falling steps are about {cents} cents narrow.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Секунды вниз у вас узковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your falling steps are about {cents} cents wide.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Секунды вниз у вас широковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your rising thirds are about {cents} cents narrow.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Терции вверх у вас узковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your rising thirds are about {cents} cents wide.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Терции вверх у вас широковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your falling thirds are about {cents} cents narrow.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Терции вниз у вас узковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your falling thirds are about {cents} cents wide.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Терции вниз у вас широковаты, примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your leaps up fall short by about {cents} cents.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>В скачках вверх вы не дотягиваете примерно {cents} центов.</translation>
  </message>
  <message>
   <source>Your leaps up overshoot by about {cents} cents.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>В скачках вверх вы берёте выше цели примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your leaps down fall short by about {cents} cents.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>В скачках вниз вы не доходите до ноты примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your leaps down overshoot by about {cents} cents.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>В скачках вниз вы берёте ниже цели примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>No singing was heard. Come closer to the microphone, or sing louder.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Пения не слышно. Придвиньтесь к микрофону или пойте громче.</translation>
  </message>
  <message>
   <source>The singing did not fall on any note. Listen to the exercise once more.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Пение не совпало ни с одной нотой. Послушайте упражнение ещё раз.</translation>
  </message>
  <message>
   <source>You held one note while the tune moved.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Вы держали одну ноту, а мелодия двигалась.</translation>
  </message>
  <message>
   <source>You went up and down with the tune, but in smaller steps than it takes.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Вы шли вверх и вниз вместе с мелодией, но шаги были меньше, чем нужно.</translation>
  </message>
  <message>
   <source>Your voice has not found this tune's notes yet.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Голос пока не нашёл ноты этой мелодии.</translation>
  </message>
  <message>
   <source>It lies higher than you sang.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Она выше, чем вы пели.</translation>
  </message>
  <message>
   <source>It lies lower than you sang.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Она ниже, чем вы пели.</translation>
  </message>
  <message numerus="yes">
   <source>You kept the tune's shape, about {n} semitones below where it was played.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>
    <numerusform>Вы сохранили рисунок мелодии, спев её примерно на {n} полутон ниже.</numerusform>
    <numerusform>Вы сохранили рисунок мелодии, спев её примерно на {n} полутона ниже.</numerusform>
    <numerusform>Вы сохранили рисунок мелодии, спев её примерно на {n} полутонов ниже.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>You kept the tune's shape, about {n} semitones above where it was played.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>
    <numerusform>Вы сохранили рисунок мелодии, спев её примерно на {n} полутон выше.</numerusform>
    <numerusform>Вы сохранили рисунок мелодии, спев её примерно на {n} полутона выше.</numerusform>
    <numerusform>Вы сохранили рисунок мелодии, спев её примерно на {n} полутонов выше.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>You sang {n} octaves below the written pitch, which costs nothing.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>
    <numerusform>Вы спели на {n} октаву ниже написанного; на оценку это не влияет.</numerusform>
    <numerusform>Вы спели на {n} октавы ниже написанного; на оценку это не влияет.</numerusform>
    <numerusform>Вы спели на {n} октав ниже написанного; на оценку это не влияет.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>You sang {n} octaves above the written pitch, which costs nothing.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>
    <numerusform>Вы спели на {n} октаву выше написанного; на оценку это не влияет.</numerusform>
    <numerusform>Вы спели на {n} октавы выше написанного; на оценку это не влияет.</numerusform>
    <numerusform>Вы спели на {n} октав выше написанного; на оценку это не влияет.</numerusform>
   </translation>
  </message>
  <message>
   <source>Notes not heard: {count} of {total}, the first being {place}.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Не слышно нот: {count} из {total}, первая — {place}.</translation>
  </message>
  <message>
   <source>Not heard: {places}.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Не слышно: {places}.</translation>
  </message>
  <message>
   <source>Most of your notes are about {cents} cents flat.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Большинство нот занижено примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Most of your notes are about {cents} cents sharp.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Большинство нот завышено примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your key sank by about {cents} cents from start to end.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>К концу строй сполз примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>Your key rose by about {cents} cents from start to end.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>К концу строй поднялся примерно на {cents} центов.</translation>
  </message>
  <message numerus="yes">
   <source>You began about {n} semitones below the written key. Match the starting note.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>
    <numerusform>Вы начали примерно на {n} полутон ниже тональности. Подстройтесь под первую ноту.</numerusform>
    <numerusform>Вы начали примерно на {n} полутона ниже тональности. Подстройтесь под первую ноту.</numerusform>
    <numerusform>Вы начали примерно на {n} полутонов ниже тональности. Подстройтесь под первую ноту.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>You began about {n} semitones above the written key. Match the starting note.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>
    <numerusform>Вы начали примерно на {n} полутон выше тональности. Подстройтесь под первую ноту.</numerusform>
    <numerusform>Вы начали примерно на {n} полутона выше тональности. Подстройтесь под первую ноту.</numerusform>
    <numerusform>Вы начали примерно на {n} полутонов выше тональности. Подстройтесь под первую ноту.</numerusform>
   </translation>
  </message>
  <message>
   <source>{place} was a wrong note. Listen to it, then try again.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Нота {place} спета неверно. Послушайте её и попробуйте снова.</translation>
  </message>
  <message>
   <source>Wrong notes: {count}, the first being {place}. Try one phrase at a time, slowly.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Неверных нот: {count}, первая — {place}. Попробуйте по одной фразе, медленно.</translation>
  </message>
  <message>
   <source>Wrong notes: {places}. Listen, then try again.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Неверные ноты: {places}. Послушайте и попробуйте снова.</translation>
  </message>
  <message>
   <source>{place} was about {cents} cents flat.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Нота {place} занижена примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>{place} was about {cents} cents sharp.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Нота {place} завышена примерно на {cents} центов.</translation>
  </message>
  <message>
   <source>You come in about {ms} ms early on most notes.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Почти везде вы вступаете примерно на {ms} мс раньше.</translation>
  </message>
  <message>
   <source>You come in about {ms} ms late on most notes.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Почти везде вы вступаете примерно на {ms} мс позже.</translation>
  </message>
  <message>
   <source>{place} came about {ms} ms early.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Нота {place} взята примерно на {ms} мс раньше.</translation>
  </message>
  <message>
   <source>{place} came about {ms} ms late.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Нота {place} взята примерно на {ms} мс позже.</translation>
  </message>
  <message>
   <source>Your notes are about {ms} ms too short. Hold each to its end.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Вы недодерживаете ноты примерно на {ms} мс. Тяните каждую до конца.</translation>
  </message>
  <message>
   <source>Your notes are about {ms} ms too long.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Вы передерживаете ноты примерно на {ms} мс.</translation>
  </message>
  <message>
   <source>Slide from {place} through every pitch on the way.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>От ноты {place} скользите через все промежуточные высоты.</translation>
  </message>
  <message>
   <source>Grow louder through the crescendo from {place}.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Усиливайте звук на крещендо от ноты {place}.</translation>
  </message>
  <message>
   <source>Grow softer through the decrescendo from {place}.</source>
   <extracomment>scoring/advice.py</extracomment>
   <translation>Ослабляйте звук на диминуэндо от ноты {place}.</translation>
  </message>
  <message>
   <source>up</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>вверх</translation>
  </message>
  <message>
   <source>down</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>вниз</translation>
  </message>
  <message>
   <source>up and down</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>вверх и вниз</translation>
  </message>
  <message>
   <source>down and up</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>вниз и вверх</translation>
  </message>
  <message>
   <source>the key note</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>тоника</translation>
  </message>
  <message>
   <source>the second</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>вторая ступень</translation>
  </message>
  <message>
   <source>the third</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>третья ступень</translation>
  </message>
  <message>
   <source>the fourth</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>четвёртая ступень</translation>
  </message>
  <message>
   <source>the fifth</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>пятая ступень</translation>
  </message>
  <message>
   <source>the sixth</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>шестая ступень</translation>
  </message>
  <message>
   <source>the seventh</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>седьмая ступень</translation>
  </message>
  <message>
   <source>Semitone</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Полутон</translation>
  </message>
  <message>
   <source>Whole tone</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Целый тон</translation>
  </message>
  <message>
   <source>Minor third</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Малая терция</translation>
  </message>
  <message>
   <source>Major third</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Большая терция</translation>
  </message>
  <message>
   <source>Fourth</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Кварта</translation>
  </message>
  <message>
   <source>Tritone</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Тритон</translation>
  </message>
  <message>
   <source>Fifth</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Квинта</translation>
  </message>
  <message>
   <source>Minor sixth</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Малая секста</translation>
  </message>
  <message>
   <source>Major sixth</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Большая секста</translation>
  </message>
  <message>
   <source>Minor seventh</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Малая септима</translation>
  </message>
  <message>
   <source>Major seventh</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Большая септима</translation>
  </message>
  <message>
   <source>Octave</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Октава</translation>
  </message>
  <message>
   <source>{what}: {how}</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{what}: {how}</translation>
  </message>
  <message numerus="yes">
   <source>{n} semitones low</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>ниже на {n} полутон</numerusform>
    <numerusform>ниже на {n} полутона</numerusform>
    <numerusform>ниже на {n} полутонов</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} semitones high</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>выше на {n} полутон</numerusform>
    <numerusform>выше на {n} полутона</numerusform>
    <numerusform>выше на {n} полутонов</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} cents flat</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>ниже на {n} цент</numerusform>
    <numerusform>ниже на {n} цента</numerusform>
    <numerusform>ниже на {n} центов</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} cents sharp</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>выше на {n} цент</numerusform>
    <numerusform>выше на {n} цента</numerusform>
    <numerusform>выше на {n} центов</numerusform>
   </translation>
  </message>
  <message>
   <source>{key} scale</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Гамма {key}</translation>
  </message>
  <message>
   <source>{key} five-note scale</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Пять ступеней гаммы {key}</translation>
  </message>
  <message>
   <source>{key} arpeggio</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Арпеджио {key}</translation>
  </message>
  <message>
   <source>Chromatic scale from {note}</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Хроматическая гамма от {note}</translation>
  </message>
  <message>
   <source>{good} of {all} in tune with each other</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{good} из {all} строят между собой</translation>
  </message>
  <message>
   <source>{good} of {all} in tune</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>чисто {good} из {all}</translation>
  </message>
  <message>
   <source>{good} of {all} notes in tune</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Чистых нот: {good} из {all}</translation>
  </message>
  <message>
   <source>the others flat</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>остальные занижены</translation>
  </message>
  <message>
   <source>the others sharp</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>остальные завышены</translation>
  </message>
  <message>
   <source>{line}; all of it {miss}, between two keys</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{line}; всё вместе {miss}, между двумя тональностями</translation>
  </message>
  <message>
   <source>{line}; all of it {miss}</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{line}; всё вместе {miss}</translation>
  </message>
  <message>
   <source>the top note</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>верхняя нота</translation>
  </message>
  <message>
   <source>{fault} on the way up</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{fault} при движении вверх</translation>
  </message>
  <message>
   <source>{fault} on the way down</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{fault} при движении вниз</translation>
  </message>
  <message>
   <source>in tune</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>чисто</translation>
  </message>
  <message numerus="yes">
   <source>sinking by {n} cents</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>сползает на {n} цент</numerusform>
    <numerusform>сползает на {n} цента</numerusform>
    <numerusform>сползает на {n} центов</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>rising by {n} cents</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>поднимается на {n} цент</numerusform>
    <numerusform>поднимается на {n} цента</numerusform>
    <numerusform>поднимается на {n} центов</numerusform>
   </translation>
  </message>
  <message>
   <source>{note} held for {seconds:.0f} s</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{note}, выдержана {seconds:.0f} с</translation>
  </message>
  <message>
   <source>{interval} {way}, {first} to {second}</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>{interval} {way}, от {first} к {second}</translation>
  </message>
  <message numerus="yes">
   <source>{n} cents too narrow</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>у́же на {n} цент</numerusform>
    <numerusform>у́же на {n} цента</numerusform>
    <numerusform>у́же на {n} центов</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} cents too wide</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>
    <numerusform>шире на {n} цент</numerusform>
    <numerusform>шире на {n} цента</numerusform>
    <numerusform>шире на {n} центов</numerusform>
   </translation>
  </message>
  <message>
   <source>the right distance, with {fault}</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>интервал верный, но {fault}</translation>
  </message>
  <message>
   <source>Slide {way}, {first} to {second}</source>
   <extracomment>scoring/free/wording.py</extracomment>
   <translation>Глиссандо {way}, от {first} к {second}</translation>
  </message>
  <message>
   <source>This assignment</source>
   <extracomment>scoring/levels.py</extracomment>
   <translation>Это задание</translation>
  </message>
  <message>
   <source>Beginner</source>
   <extracomment>scoring/levels.py</extracomment>
   <translation>Новичок</translation>
  </message>
  <message>
   <source>Standard</source>
   <extracomment>scoring/levels.py</extracomment>
   <translation>Стандарт</translation>
  </message>
  <message>
   <source>Strict</source>
   <extracomment>scoring/levels.py</extracomment>
   <translation>Строго</translation>
  </message>
  <message>
   <source>“{syllable}” at {time}</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>«{syllable}» на {time}</translation>
  </message>
  <message>
   <source>“{syllable}” before bar 1</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>«{syllable}» в затакте</translation>
  </message>
  <message>
   <source>“{syllable}” in bar {bar} (beat {beat})</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>«{syllable}» в такте {bar} (доля {beat})</translation>
  </message>
  <message>
   <source>“{syllable}” in bar {bar}</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>«{syllable}» в такте {bar}</translation>
  </message>
  <message>
   <source>before bar 1</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>затакт</translation>
  </message>
  <message>
   <source>bar {bar}</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>такт {bar}</translation>
  </message>
  <message>
   <source>bars {bars}</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>такты {bars}</translation>
  </message>
  <message>
   <source>{bars}, second time</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>{bars}, второй раз</translation>
  </message>
  <message>
   <source>{bars}, time {times}</source>
   <extracomment>scoring/places.py</extracomment>
   <translation>{bars}, {times}-й раз</translation>
  </message>
  <message>
   <source>The timing is “strict” or “free”, not “{name}”.</source>
   <extracomment>scoring/score.py</extracomment>
   <translation>Режим ритма — «strict» или «free», а не «{name}».</translation>
  </message>
  <message>
   <source>The start must be a number of seconds.</source>
   <extracomment>scoring/score.py</extracomment>
   <translation>Начало нужно задать числом секунд.</translation>
  </message>
  <message>
   <source>“{title}” has no notes to sing.</source>
   <extracomment>scoring/score.py</extracomment>
   <translation>В упражнении «{title}» нет нот для пения.</translation>
  </message>
  <message>
   <source>it leads to a folder around the home</source>
   <extracomment>store/backup/listing.py</extracomment>
   <translation>ссылка ведёт в папку, внутри которой лежат данные приложения</translation>
  </message>
  <message>
   <source>The backup has no healthy copy of: {names}.</source>
   <extracomment>store/backup/restoring.py</extracomment>
   <translation>В резервной копии отсутствуют или повреждены: {names}.</translation>
  </message>
  <message>
   <source>A take is being recorded. Restore when it has ended.</source>
   <extracomment>store/backup/restoring.py</extracomment>
   <translation>Идёт запись дубля. Восстановите данные, когда она закончится.</translation>
  </message>
  <message>
   <source>This is not a backup made by this app.</source>
   <extracomment>store/backup/restoring.py</extracomment>
   <translation>Это не резервная копия этого приложения.</translation>
  </message>
  <message>
   <source>“{name}” does not belong in a backup.</source>
   <extracomment>store/backup/restoring.py</extracomment>
   <translation>Файла «{name}» не должно быть в резервной копии.</translation>
  </message>
  <message>
   <source>{name} was written, but not everything is in it.</source>
   <extracomment>store/backup/writing.py</extracomment>
   <translation>Файл {name} записан, но в него попало не всё.</translation>
  </message>
  <message numerus="yes">
   <source>{n} more files are left out.</source>
   <extracomment>store/backup/writing.py</extracomment>
   <translation>
    <numerusform>Пропущен ещё {n} файл.</numerusform>
    <numerusform>Пропущено ещё {n} файла.</numerusform>
    <numerusform>Пропущено ещё {n} файлов.</numerusform>
   </translation>
  </message>
  <message>
   <source>Keep your earlier backups.</source>
   <extracomment>store/backup/writing.py</extracomment>
   <translation>Не удаляйте прежние резервные копии.</translation>
  </message>
  <message>
   <source>Choose a place outside {folder} for the backup.</source>
   <extracomment>store/backup/writing.py</extracomment>
   <translation>Выберите для резервной копии место вне папки {folder}.</translation>
  </message>
  <message>
   <source>The backup has a history rebuilt from the takes on the disk.</source>
   <extracomment>store/backup/writing.py</extracomment>
   <translation>История в резервной копии собрана заново по записям на диске.</translation>
  </message>
  <message>
   <source>A backup can hold no more than {limit} files.</source>
   <extracomment>store/backup/writing.py</extracomment>
   <translation>Число файлов в резервной копии не может превышать {limit}.</translation>
  </message>
  <message>
   <source>{name} is from a newer version of the app, and was left unchanged. Update the app to open it.</source>
   <extracomment>store/database.py</extracomment>
   <translation>Файл {name} создан в более новой версии и оставлен без изменений. Обновите приложение, чтобы открыть его.</translation>
  </message>
  <message>
   <source>Cannot use {name}: {cause}</source>
   <extracomment>store/database.py</extracomment>
   <translation>Не удаётся использовать {name}: {cause}</translation>
  </message>
  <message>
   <source>The history was damaged, and is rebuilt from the takes on the disk. The damaged file is kept as {name}.</source>
   <extracomment>store/history.py</extracomment>
   <translation>История была повреждена и собрана заново из дублей на диске. Повреждённый файл сохранён как {name}.</translation>
  </message>
  <message>
   <source>The only profile cannot be removed.</source>
   <extracomment>store/history.py</extracomment>
   <translation>Единственный профиль удалить нельзя.</translation>
  </message>
  <message>
   <source>The sound of this take was dropped to save space.</source>
   <extracomment>store/history.py</extracomment>
   <translation>Звук этого дубля удалён ради экономии места.</translation>
  </message>
  <message>
   <source>The disk is full. Earlier takes are safe; free some space and try again.</source>
   <extracomment>store/home.py</extracomment>
   <translation>На диске нет места. Прежние дубли целы; освободите место и повторите.</translation>
  </message>
  <message>
   <source>Cannot store in {folder}: {cause}</source>
   <extracomment>store/home.py</extracomment>
   <translation>Не удаётся сохранить в {folder}: {cause}</translation>
  </message>
  <message>
   <source>{name} is from a newer version of the app.</source>
   <extracomment>store/lessons.py</extracomment>
   <translation>Файл {name} создан в более новой версии приложения.</translation>
  </message>
  <message>
   <source>My music</source>
   <extracomment>store/library.py</extracomment>
   <translation>Моя музыка</translation>
  </message>
  <message>
   <source>An exercise of the course cannot be removed.</source>
   <extracomment>store/library.py</extracomment>
   <translation>Упражнение курса удалить нельзя.</translation>
  </message>
  <message>
   <source>The library has no exercise “{id}”.</source>
   <extracomment>store/library.py</extracomment>
   <translation>В библиотеке нет упражнения «{id}».</translation>
  </message>
  <message>
   <source>An exercise from a newer version</source>
   <extracomment>store/library.py</extracomment>
   <translation>Упражнение из более новой версии</translation>
  </message>
  <message>
   <source>A damaged exercise</source>
   <extracomment>store/library.py</extracomment>
   <translation>Повреждённое упражнение</translation>
  </message>
  <message>
   <source>Cannot copy {name}: {cause}</source>
   <extracomment>store/library.py</extracomment>
   <translation>Не удаётся скопировать {name}: {cause}</translation>
  </message>
  <message>
   <source>Me</source>
   <extracomment>store/profiles.py</extracomment>
   <translation>Я</translation>
  </message>
  <message>
   <source>This take was cut off, and has been recovered.</source>
   <extracomment>store/recovery.py</extracomment>
   <translation>Этот дубль был прерван и теперь восстановлен.</translation>
  </message>
  <message>
   <source>A class server is running in {folder}. Stop it, then restore.</source>
   <extracomment>store/swap.py</extracomment>
   <translation>В папке {folder} работает сервер класса. Остановите его и повторите восстановление.</translation>
  </message>
  <message>
   <source>{name} is missing or damaged.</source>
   <extracomment>store/take_files.py</extracomment>
   <translation>Файл {name} отсутствует или повреждён.</translation>
  </message>
  <message>
   <source>There is no take with the id “{id}”.</source>
   <extracomment>store/take_rows.py</extracomment>
   <translation>Нет дубля с идентификатором «{id}».</translation>
  </message>
  <message>
   <source>{name} is damaged.</source>
   <extracomment>store/vital.py</extracomment>
   <translation>Файл {name} повреждён.</translation>
  </message>
  <message>
   <source>{name} is missing.</source>
   <extracomment>store/vital.py</extracomment>
   <translation>Файл {name} пропал.</translation>
  </message>
  <message numerus="yes">
   <source>{n} unfinished takes were recovered. They are in History.</source>
   <extracomment>ui/app.py</extracomment>
   <translation>
    <numerusform>Восстановлен {n} незаконченный дубль. Загляните в «Историю».</numerusform>
    <numerusform>Восстановлены {n} незаконченных дубля. Загляните в «Историю».</numerusform>
    <numerusform>Восстановлено {n} незаконченных дублей. Загляните в «Историю».</numerusform>
   </translation>
  </message>
  <message>
   <source>Something went wrong.</source>
   <extracomment>ui/background.py</extracomment>
   <translation>Что-то пошло не так.</translation>
  </message>
  <message>
   <source>Progress</source>
   <extracomment>ui/background.py</extracomment>
   <translation>Прогресс</translation>
  </message>
  <message>
   <source>Cancel</source>
   <extracomment>ui/background.py</extracomment>
   <translation>Отмена</translation>
  </message>
  <message>
   <source>Due date</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Срок сдачи</translation>
  </message>
  <message>
   <source>Edit the assignment</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Правка задания</translation>
  </message>
  <message>
   <source>New assignment</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Новое задание</translation>
  </message>
  <message>
   <source>Save</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Сохранить</translation>
  </message>
  <message>
   <source>Week 1</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Неделя 1</translation>
  </message>
  <message>
   <source>Shown to your pupils</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Его увидят ученики</translation>
  </message>
  <message>
   <source>As a file</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Файлом</translation>
  </message>
  <message>
   <source>To “{name}”</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>В класс «{name}»</translation>
  </message>
  <message>
   <source>Goes out</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Отправка</translation>
  </message>
  <message>
   <source>Optional</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Необязательно</translation>
  </message>
  <message>
   <source>Optional: names, with commas between</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Имена через запятую</translation>
  </message>
  <message>
   <source>Pass mark</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Проходной балл</translation>
  </message>
  <message>
   <source>No due date</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Без срока</translation>
  </message>
  <message>
   <source>Title</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Название</translation>
  </message>
  <message>
   <source>Your name</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Ваше имя</translation>
  </message>
  <message>
   <source>Class</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Класс</translation>
  </message>
  <message>
   <source>Pupils</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Ученики</translation>
  </message>
  <message>
   <source>Instructions</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Указания</translation>
  </message>
  <message>
   <source>Due</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Срок</translation>
  </message>
  <message>
   <source>Send to the class</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Отправить классу</translation>
  </message>
  <message>
   <source>Give the assignment a title.</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Дайте заданию название.</translation>
  </message>
  <message>
   <source>Wait until the exercise has been read.</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Подождите, пока упражнение загрузится.</translation>
  </message>
  <message>
   <source>Add at least one exercise.</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Добавьте хотя бы одно упражнение.</translation>
  </message>
  <message>
   <source>Instructions hold {limit} letters at most.</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>В указаниях слишком много знаков: предел — {limit}.</translation>
  </message>
  <message>
   <source>Discard your changes?</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Не сохранять изменения?</translation>
  </message>
  <message>
   <source>Discard</source>
   <extracomment>ui/classroom/assignment_editor.py</extracomment>
   <translation>Не сохранять</translation>
  </message>
  <message>
   <source>Sync now</source>
   <extracomment>ui/classroom/cards.py</extracomment>
   <translation>Обновить</translation>
  </message>
  <message>
   <source>Score {score:.0f}</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Балл {score:.0f}</translation>
  </message>
  <message>
   <source>Hand in a take</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Сдать дубль</translation>
  </message>
  <message>
   <source>Send</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Отправить</translation>
  </message>
  <message>
   <source>Take</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Дубль</translation>
  </message>
  <message>
   <source>As your teacher knows you</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Как вас знает педагог</translation>
  </message>
  <message>
   <source>Include the recording of my voice</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Приложить запись моего голоса</translation>
  </message>
  <message>
   <source>Your teacher gets the notes that you sang, their scores and your pitch curve. They hear your voice only if you include the recording.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Педагог получит спетые ноты, их оценки и линию голоса. Сам голос будет слышен, только если вы приложите запись.</translation>
  </message>
  <message>
   <source>Save the report…</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Сохранить отчёт…</translation>
  </message>
  <message>
   <source>Give your name, so that your teacher knows whose report this is.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Укажите имя, чтобы педагог знал, чей это отчёт.</translation>
  </message>
  <message>
   <source>Save the report</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Сохранить отчёт</translation>
  </message>
  <message>
   <source>Saved {name}. Send that file to your teacher.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Файл {name} сохранён. Отправьте его педагогу.</translation>
  </message>
  <message>
   <source>Handed in. If you are offline, it goes when you are back.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation>Сдано. Если сейчас нет сети, отчёт уйдёт, когда она появится.</translation>
  </message>
  <message>
   <source>Trust the school’s own certificate…</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Доверять сертификату школы…</translation>
  </message>
  <message>
   <source>With http://, others on the network can read what is sent.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>При http:// отправленное могут прочитать другие пользователи сети.</translation>
  </message>
  <message>
   <source>Server</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Сервер</translation>
  </message>
  <message>
   <source>Certificates</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Сертификаты</translation>
  </message>
  <message>
   <source>All files</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Все файлы</translation>
  </message>
  <message>
   <source>Choose the school’s certificate</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Выберите сертификат школы</translation>
  </message>
  <message>
   <source>Join a class</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Вступить в класс</translation>
  </message>
  <message>
   <source>Join</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Вступить</translation>
  </message>
  <message>
   <source>Your teacher gives you the server and the code. Only your name and the takes that you hand in are sent.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Сервер и код вам сообщит педагог. Отправляются только ваше имя и дубли, которые вы сдаёте.</translation>
  </message>
  <message>
   <source>Code</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Код</translation>
  </message>
  <message>
   <source>Fill in the server, the code and your name.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Укажите сервер, код и своё имя.</translation>
  </message>
  <message>
   <source>Sign in as a teacher</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Вход для педагога</translation>
  </message>
  <message>
   <source>Sign in</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Войти</translation>
  </message>
  <message>
   <source>The command “vocaltrainer serve” prints the server’s address and your token.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Адрес сервера и ваш токен выводит команда «vocaltrainer serve».</translation>
  </message>
  <message>
   <source>Token</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Токен</translation>
  </message>
  <message>
   <source>Fill in the server and your token.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Укажите сервер и свой токен.</translation>
  </message>
  <message>
   <source>New class</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Новый класс</translation>
  </message>
  <message>
   <source>Create</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Создать</translation>
  </message>
  <message>
   <source>Tuesday choir</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Хор по вторникам</translation>
  </message>
  <message>
   <source>Class name</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Название</translation>
  </message>
  <message>
   <source>Give the class a name.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation>Дайте классу название.</translation>
  </message>
  <message>
   <source>My homework</source>
   <extracomment>ui/classroom/news.py</extracomment>
   <translation>Мои задания</translation>
  </message>
  <message>
   <source>Search</source>
   <extracomment>ui/classroom/picker.py</extracomment>
   <translation>Поиск</translation>
  </message>
  <message>
   <source>Add</source>
   <extracomment>ui/classroom/picker.py</extracomment>
   <translation>Добавить</translation>
  </message>
  <message>
   <source>Handed in {handed:.0f}. Your best is now {best:.0f}.</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Сдано на {handed:.0f}. Теперь ваш лучший балл — {best:.0f}.</translation>
  </message>
  <message>
   <source>Passed with {score:.0f}, and handed in</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Зачтено и сдано, балл {score:.0f}</translation>
  </message>
  <message>
   <source>Handed in with {score:.0f}, under the pass mark</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Сдано на {score:.0f}, ниже проходного балла</translation>
  </message>
  <message>
   <source>Your best is {score:.0f}. Not handed in yet.</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Ваш лучший балл — {score:.0f}. Ещё не сдано.</translation>
  </message>
  <message>
   <source>Sung, but not in the key, tempo or way that your teacher set</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Спето, но не в той тональности, не в том темпе или не тем способом, что задал учитель</translation>
  </message>
  <message>
   <source>Not sung yet</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Ещё не спето</translation>
  </message>
  <message>
   <source>Your teacher</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Ваш педагог</translation>
  </message>
  <message>
   <source>Other comments</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Другие отзывы</translation>
  </message>
  <message>
   <source>Join a class…</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Вступить в класс…</translation>
  </message>
  <message>
   <source>Hand in any take…</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Сдать любой дубль…</translation>
  </message>
  <message>
   <source>Open the assignment that your teacher sent, or drop it on this window. If your school has a server, join your class with its code.</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Откройте задание от педагога или перетащите его в это окно. Если у школы есть сервер, вступите в класс по коду.</translation>
  </message>
  <message>
   <source>Open an assignment…</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Открыть задание…</translation>
  </message>
  <message>
   <source>No homework yet</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Заданий пока нет</translation>
  </message>
  <message>
   <source>There is no take to hand in yet. Sing something first.</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Сдавать пока нечего. Сначала спойте что-нибудь.</translation>
  </message>
  <message>
   <source>Leave</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Покинуть</translation>
  </message>
  <message>
   <source>Remove this assignment</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Удалить это задание</translation>
  </message>
  <message>
   <source>Sing</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Петь</translation>
  </message>
  <message>
   <source>Sing {title}</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Спеть «{title}»</translation>
  </message>
  <message>
   <source>Hand in…</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Сдать…</translation>
  </message>
  <message>
   <source>Hand in {title}</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Сдать «{title}»</translation>
  </message>
  <message>
   <source>Remove “{title}”? Your takes stay in History.</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Удалить «{title}»? Ваши дубли останутся в «Истории».</translation>
  </message>
  <message>
   <source>Remove</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Удалить</translation>
  </message>
  <message>
   <source>Leave “{name}”? Its assignments go, and so do any reports that are not sent yet. Your takes stay in History.</source>
   <extracomment>ui/classroom/pupil_page.py</extracomment>
   <translation>Покинуть класс «{name}»? Его задания и неотправленные отчёты будут удалены. Ваши дубли останутся в «Истории».</translation>
  </message>
  <message>
   <source>With the recording</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>С записью голоса</translation>
  </message>
  <message>
   <source>No recording: Play hums the pitch</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>Без записи: прозвучит только мелодия</translation>
  </message>
  <message>
   <source>sung after the due date</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>спето после срока</translation>
  </message>
  <message>
   <source>in free timing</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>в свободном темпе</translation>
  </message>
  <message numerus="yes">
   <source>{n} semitones higher</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>
    <numerusform>на {n} полутон выше</numerusform>
    <numerusform>на {n} полутона выше</numerusform>
    <numerusform>на {n} полутонов выше</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} semitones lower</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>
    <numerusform>на {n} полутон ниже</numerusform>
    <numerusform>на {n} полутона ниже</numerusform>
    <numerusform>на {n} полутонов ниже</numerusform>
   </translation>
  </message>
  <message>
   <source>at {sung:.0f} bpm, not {set:.0f}</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>в темпе {sung:.0f} вместо {set:.0f}</translation>
  </message>
  <message>
   <source>Comment</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>Отзыв</translation>
  </message>
  <message>
   <source>Back</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>Назад</translation>
  </message>
  <message>
   <source>Next report</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>Следующий отчёт</translation>
  </message>
  <message>
   <source>Type a comment first.</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>Сначала напишите отзыв.</translation>
  </message>
  <message>
   <source>Your comment is on its way to {name}.</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>{name} скоро получит ваш отзыв.</translation>
  </message>
  <message>
   <source>A comment for {name}</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>Отзыв, который получит {name}</translation>
  </message>
  <message>
   <source>Save comments…</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation>Сохранить отзывы…</translation>
  </message>
  <message>
   <source>You passed “{title}”. Your teacher sees it once you hand it in.</source>
   <extracomment>ui/classroom/reminder.py</extracomment>
   <translation>«{title}»: зачёт. Педагог увидит его, когда вы сдадите дубль.</translation>
  </message>
  <message>
   <source>Teaching</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation>Преподавание</translation>
  </message>
  <message>
   <source>Open files…</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation>Открыть файлы…</translation>
  </message>
  <message>
   <source>Assignments, reports and comments</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation>Задания, отчёты и отзывы</translation>
  </message>
  <message>
   <source>Open files</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation>Открыть файлы</translation>
  </message>
  <message>
   <source>Opening…</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation>Открываем…</translation>
  </message>
  <message>
   <source>Remove {name}, with all their reports and your comments? This cannot be undone.</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>{name}: удалить ученика со всеми отчётами и вашими отзывами? Отменить это нельзя.</translation>
  </message>
  <message>
   <source>{name} and all their data are removed.</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>{name}: ученик и все его данные удалены.</translation>
  </message>
  <message numerus="yes">
   <source>{n} pupils</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>
    <numerusform>{n} ученик</numerusform>
    <numerusform>{n} ученика</numerusform>
    <numerusform>{n} учеников</numerusform>
   </translation>
  </message>
  <message>
   <source>Pupils join with this code:</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Код для учеников:</translation>
  </message>
  <message>
   <source>New code</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Новый код</translation>
  </message>
  <message>
   <source>Delete the class</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Удалить класс</translation>
  </message>
  <message>
   <source>{name} (no access)</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>{name} (нет доступа)</translation>
  </message>
  <message>
   <source>Revoke access</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Закрыть доступ</translation>
  </message>
  <message>
   <source>Remove the pupil</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Удалить ученика</translation>
  </message>
  <message>
   <source>Delete “{name}”, with its pupils, assignments and reports? This cannot be undone.</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Удалить класс «{name}» с учениками, заданиями и отчётами? Отменить это нельзя.</translation>
  </message>
  <message>
   <source>Delete</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Удалить</translation>
  </message>
  <message>
   <source>Shut {name} out of the class? Their reports stay.</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>{name}: закрыть доступ к классу? Отчёты останутся.</translation>
  </message>
  <message>
   <source>Sign in to another server…</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Войти на другой сервер…</translation>
  </message>
  <message>
   <source>With a server, assignments, reports and comments travel by themselves. Start one with the command “vocaltrainer serve”, then sign in with the token that it prints. You can teach by file without one.</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>С сервером задания, отчёты и отзывы доставляются сами. Запустите его командой «vocaltrainer serve» и войдите с токеном, который она выведет. Без сервера можно обмениваться файлами.</translation>
  </message>
  <message>
   <source>Sign in as a teacher…</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Войти как педагог…</translation>
  </message>
  <message>
   <source>No server</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Нет сервера</translation>
  </message>
  <message>
   <source>Sign out</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Выйти</translation>
  </message>
  <message>
   <source>New class…</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Новый класс…</translation>
  </message>
  <message>
   <source>Sign in…</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Войти…</translation>
  </message>
  <message>
   <source>Sign out? Your classes stay on the server, and the reports stay here. What is not sent yet will not be. You need your token to sign in again.</source>
   <extracomment>ui/classroom/server_page.py</extracomment>
   <translation>Выйти? Классы останутся на сервере, а отчёты — здесь. Неотправленное отправлено не будет. Чтобы войти снова, понадобится токен.</translation>
  </message>
  <message>
   <source>Recording</source>
   <extracomment>ui/classroom/table_view.py</extracomment>
   <translation>Запись</translation>
  </message>
  <message>
   <source>Not as set</source>
   <extracomment>ui/classroom/table_view.py</extracomment>
   <translation>Не по заданию</translation>
  </message>
  <message>
   <source>Under the pass mark</source>
   <extracomment>ui/classroom/table_view.py</extracomment>
   <translation>Ниже проходного балла</translation>
  </message>
  <message numerus="yes">
   <source>{n} takes</source>
   <extracomment>ui/classroom/table_view.py</extracomment>
   <translation>
    <numerusform>{n} дубль</numerusform>
    <numerusform>{n} дубля</numerusform>
    <numerusform>{n} дублей</numerusform>
   </translation>
  </message>
  <message>
   <source>Commented</source>
   <extracomment>ui/classroom/table_view.py</extracomment>
   <translation>Есть отзыв</translation>
  </message>
  <message>
   <source>Pupils by exercises</source>
   <extracomment>ui/classroom/table_view.py</extracomment>
   <translation>Ученики и упражнения</translation>
  </message>
  <message>
   <source>Exercises</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Упражнения</translation>
  </message>
  <message>
   <source>Rename</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Переименовать</translation>
  </message>
  <message>
   <source>Move up</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Выше</translation>
  </message>
  <message>
   <source>Move down</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Ниже</translation>
  </message>
  <message>
   <source>Library…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Библиотека…</translation>
  </message>
  <message>
   <source>File…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Файл…</translation>
  </message>
  <message>
   <source>My recordings…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Мои записи…</translation>
  </message>
  <message>
   <source>Add exercises with the buttons below. Pupils repeat a recording after you.</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Добавьте упражнения кнопками внизу. Запись ученики повторяют за вами.</translation>
  </message>
  <message>
   <source>Add exercises from the library</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Добавить упражнения из библиотеки</translation>
  </message>
  <message>
   <source>Add recordings for pupils to repeat</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Добавить записи, которые повторят ученики</translation>
  </message>
  <message>
   <source>An assignment holds {limit} exercises at most.</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>В задании слишком много упражнений: предел — {limit}.</translation>
  </message>
  <message>
   <source>You have no recordings yet. Make one on the Sing screen.</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>У вас пока нет записей. Сделайте запись на экране «Петь».</translation>
  </message>
  <message>
   <source>Reading…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation>Читаем…</translation>
  </message>
  <message>
   <source>Comments for {name}</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Отзывы — {name}</translation>
  </message>
  <message>
   <source>Save the comments</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Сохранить отзывы</translation>
  </message>
  <message>
   <source>Saved {file}. Send that file to {name}.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Файл {file} сохранён. Отправьте его ученику: {name}.</translation>
  </message>
  <message>
   <source>Takes that answer none of your assignments</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Дубли, не относящиеся к вашим заданиям</translation>
  </message>
  <message numerus="yes">
   <source>{n} are late</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>
    <numerusform>{n} не в срок</numerusform>
    <numerusform>{n} не в срок</numerusform>
    <numerusform>{n} не в срок</numerusform>
   </translation>
  </message>
  <message>
   <source>Not sent to the class yet</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Ещё не отправлено классу</translation>
  </message>
  <message>
   <source>Assignment</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Задание</translation>
  </message>
  <message>
   <source>Notes that trouble the class</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Трудные для класса ноты</translation>
  </message>
  <message>
   <source>Make an assignment from exercises and your own recordings, and send it to your pupils. When their reports come back, drop them all on this window.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Составьте задание из упражнений и своих записей и отправьте его ученикам. Когда придут отчёты, перетащите их все в это окно.</translation>
  </message>
  <message>
   <source>New assignment…</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Новое задание…</translation>
  </message>
  <message>
   <source>Open reports…</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Открыть отчёты…</translation>
  </message>
  <message>
   <source>Set homework</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Дайте домашнее задание</translation>
  </message>
  <message>
   <source>Edit</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Изменить</translation>
  </message>
  <message>
   <source>Save as a file…</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Сохранить в файл…</translation>
  </message>
  <message>
   <source>Delete the assignment</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Удалить задание</translation>
  </message>
  <message>
   <source>No reports yet</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Отчётов пока нет</translation>
  </message>
  <message>
   <source>Export CSV…</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Экспорт в CSV…</translation>
  </message>
  <message>
   <source>Choose a score to open the take, or a name for the pupil.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Выберите балл, чтобы открыть дубль, или имя ученика.</translation>
  </message>
  <message>
   <source>Other takes</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Другие дубли</translation>
  </message>
  <message>
   <source>Give your pupils the class’s code. Their reports will appear here.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Сообщите ученикам код класса. Их отчёты появятся здесь.</translation>
  </message>
  <message>
   <source>Send the assignment’s file to your pupils, and drop their reports here.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Отправьте ученикам файл задания, а их отчёты перетащите сюда.</translation>
  </message>
  <message>
   <source>Save the assignment</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Сохранить задание</translation>
  </message>
  <message>
   <source>Saved {name}. Send that file to your pupils.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Файл {name} сохранён. Отправьте его ученикам.</translation>
  </message>
  <message>
   <source>Delete “{title}”? Its reports stay, under “Other takes”.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Удалить «{title}»? Отчёты останутся в разделе «Другие дубли».</translation>
  </message>
  <message>
   <source>Export the table</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Экспорт таблицы</translation>
  </message>
  <message>
   <source>Saved {name}.</source>
   <extracomment>ui/classroom/teacher_page.py</extracomment>
   <translation>Файл {name} сохранён.</translation>
  </message>
  <message>
   <source>Key</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Тональность</translation>
  </message>
  <message>
   <source>Tempo</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Темп</translation>
  </message>
  <message>
   <source>bpm</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>уд/мин</translation>
  </message>
  <message>
   <source>Any tempo</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Любой темп</translation>
  </message>
  <message>
   <source>Passage</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Отрывок</translation>
  </message>
  <message>
   <source>Way of practising</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Способ занятия</translation>
  </message>
  <message>
   <source>The pupil's choice</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>На выбор ученика</translation>
  </message>
  <message>
   <source>How to sing “{title}”</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Как петь «{title}»</translation>
  </message>
  <message>
   <source>As written</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Как в нотах</translation>
  </message>
  <message>
   <source>To suit each pupil's voice</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>По голосу каждого ученика</translation>
  </message>
  <message>
   <source>All of it, or bars such as 9-12</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Целиком или такты, например 9-12</translation>
  </message>
  <message>
   <source>All of it, or times such as 1:05-1:20</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Целиком или время, например 1:05-1:20</translation>
  </message>
  <message>
   <source>Shift {semitones}</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>Сдвиг {semitones}</translation>
  </message>
  <message>
   <source>as written</source>
   <extracomment>ui/classroom/terms_form.py</extracomment>
   <translation>как в нотах</translation>
  </message>
  <message>
   <source>Due: {date}</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Срок: {date}</translation>
  </message>
  <message>
   <source>Pass mark {mark}</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Проходной балл {mark}</translation>
  </message>
  <message>
   <source>Listen, then sing</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Слушать, затем петь</translation>
  </message>
  <message>
   <source>In time</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>В ритме</translation>
  </message>
  <message>
   <source>At your own pace</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Свой темп</translation>
  </message>
  <message>
   <source>Assignments</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Задания</translation>
  </message>
  <message>
   <source>Reports</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Отчёты</translation>
  </message>
  <message>
   <source>Comments</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Отзывы</translation>
  </message>
  <message>
   <source>The server does not accept your token: it was revoked, or the server has lost data. Your work is safe here, and the app keeps trying. If you have a new token, sign in.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Сервер не принимает ваш токен: он отозван, или сервер потерял данные. Ваша работа сохранена здесь, а приложение продолжает попытки. Если у вас есть новый токен, войдите с ним.</translation>
  </message>
  <message>
   <source>The server does not know you just now: it may have lost data. Your homework is safe here, and the app keeps trying. If this lasts, ask your teacher if you are in the class.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Сервер сейчас вас не узнаёт: возможно, он потерял данные. Ваши задания сохранены здесь, а приложение продолжает попытки. Если это не пройдёт, спросите педагога, числитесь ли вы в классе.</translation>
  </message>
  <message>
   <source>You are no longer in this class. Ask your teacher for its code to join again.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Вы больше не в этом классе. Чтобы вернуться, попросите код у педагога.</translation>
  </message>
  <message>
   <source>Your token was revoked. Sign in again with a new one.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Ваш токен отозван. Войдите с новым.</translation>
  </message>
  <message numerus="yes">
   <source>{n} files wait to be sent.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>
    <numerusform>{n} файл ждёт отправки.</numerusform>
    <numerusform>{n} файла ждут отправки.</numerusform>
    <numerusform>{n} файлов ждут отправки.</numerusform>
   </translation>
  </message>
  <message>
   <source>“{title}” was not sent. {cause}</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Не удалось отправить «{title}». {cause}</translation>
  </message>
  <message>
   <source>Up to date.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Всё обновлено.</translation>
  </message>
  <message>
   <source>Syncing…</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Обновляем…</translation>
  </message>
  <message>
   <source>“{title}” is now in your daily plan.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>Задание «{title}» добавлено в ваш план на день.</translation>
  </message>
  <message numerus="yes">
   <source>{n} new reports.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>
    <numerusform>{n} новый отчёт.</numerusform>
    <numerusform>{n} новых отчёта.</numerusform>
    <numerusform>{n} новых отчётов.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} new comments.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>
    <numerusform>{n} новый отзыв.</numerusform>
    <numerusform>{n} новых отзыва.</numerusform>
    <numerusform>{n} новых отзывов.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} files were here already.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>
    <numerusform>{n} файл уже был здесь.</numerusform>
    <numerusform>{n} файла уже были здесь.</numerusform>
    <numerusform>{n} файлов уже было здесь.</numerusform>
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} more files could not be read.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation>
    <numerusform>Не удалось прочитать ещё {n} файл.</numerusform>
    <numerusform>Не удалось прочитать ещё {n} файла.</numerusform>
    <numerusform>Не удалось прочитать ещё {n} файлов.</numerusform>
   </translation>
  </message>
  <message>
   <source>Something went wrong. Your takes are safe. The details are in {path}</source>
   <extracomment>ui/crash.py</extracomment>
   <translation>Что-то пошло не так. Ваши дубли целы. Подробности — в {path}</translation>
  </message>
  <message>
   <source>Calibrate with speakers</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Измерить с колонками</translation>
  </message>
  <message>
   <source>Calibrate with headphones</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Измерить в наушниках</translation>
  </message>
  <message>
   <source>Delay</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Задержка</translation>
  </message>
  <message>
   <source>ms</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>мс</translation>
  </message>
  <message>
   <source>Keep quiet for a moment while the speakers rustle.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Побудьте в тишине, пока колонки шуршат.</translation>
  </message>
  <message>
   <source>Listen to four clicks, then clap on each of the next eight.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Послушайте четыре щелчка, затем хлопайте на каждый из следующих восьми.</translation>
  </message>
  <message>
   <source>A guess. These devices have not been calibrated.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Примерное значение. Для этих устройств задержка не измерялась.</translation>
  </message>
  <message>
   <source>Measured through the speakers.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Измерено через динамики.</translation>
  </message>
  <message>
   <source>Measured from your claps.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Измерено по вашим хлопкам.</translation>
  </message>
  <message>
   <source>Set by hand.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Задано вручную.</translation>
  </message>
  <message>
   <source>Calibrating</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation>Измеряем задержку</translation>
  </message>
  <message>
   <source>Microphone</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Микрофон</translation>
  </message>
  <message>
   <source>Channel</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Канал</translation>
  </message>
  <message>
   <source>Output</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Выход</translation>
  </message>
  <message>
   <source>Look for devices</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Найти устройства</translation>
  </message>
  <message>
   <source>Play a test sound</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Проверить звук</translation>
  </message>
  <message>
   <source>Channel {number}</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Канал {number}</translation>
  </message>
  <message>
   <source>Automatic</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Автоматически</translation>
  </message>
  <message>
   <source>System default</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Как в системе</translation>
  </message>
  <message>
   <source>None found</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>Не найдено</translation>
  </message>
  <message>
   <source>{name} (not connected)</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation>{name} (не подключено)</translation>
  </message>
  <message>
   <source>Your range on a keyboard</source>
   <extracomment>ui/devices/range_keys.py</extracomment>
   <translation>Ваш диапазон на клавиатуре</translation>
  </message>
  <message>
   <source>Find my range</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Найти диапазон</translation>
  </message>
  <message>
   <source>Voice type</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Тип голоса</translation>
  </message>
  <message>
   <source>Choose a voice type</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Выберите тип голоса</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>{low} – {high}</translation>
  </message>
  <message>
   <source>Every exercise opens in a key that suits this range.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Каждое упражнение откроется в тональности, удобной для этого диапазона.</translation>
  </message>
  <message>
   <source>No range yet</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Диапазон не задан</translation>
  </message>
  <message>
   <source>Sing your lowest and highest notes, or choose a voice type.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Спойте самую низкую и самую высокую ноты или выберите тип голоса.</translation>
  </message>
  <message>
   <source>Go down</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Идите вниз</translation>
  </message>
  <message>
   <source>Sing “ah” and step down, holding each note. Stop at the lowest that is easy.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Пойте «а» и спускайтесь, задерживаясь на каждой ноте. Остановитесь на самой низкой из удобных.</translation>
  </message>
  <message>
   <source>That is my lowest</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Это моя нижняя</translation>
  </message>
  <message>
   <source>Now go up</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Теперь вверх</translation>
  </message>
  <message>
   <source>Step up, holding each note. Stop at the highest you sing without strain.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Поднимайтесь, задерживаясь на каждой ноте. Остановитесь на самой высокой, что звучит без напряжения.</translation>
  </message>
  <message>
   <source>That is my highest</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation>Это моя верхняя</translation>
  </message>
  <message>
   <source>Note grid</source>
   <extracomment>ui/grid/view.py</extracomment>
   <translation>Нотная сетка</translation>
  </message>
  <message>
   <source>Hardly ever, or I am told that I sing out of tune</source>
   <extracomment>ui/guide/placing.py</extracomment>
   <translation>Почти не пою, или мне говорят, что я фальшивлю</translation>
  </message>
  <message>
   <source>I sing for fun, and can carry a tune</source>
   <extracomment>ui/guide/placing.py</extracomment>
   <translation>Пою для себя и могу вести мелодию</translation>
  </message>
  <message>
   <source>I have sung in a choir, or had lessons</source>
   <extracomment>ui/guide/placing.py</extracomment>
   <translation>Есть опыт хора или уроков вокала</translation>
  </message>
  <message>
   <source>Hear it again</source>
   <extracomment>ui/guide/placing.py</extracomment>
   <translation>Послушать ещё раз</translation>
  </message>
  <message>
   <source>Try again</source>
   <extracomment>ui/guide/placing.py</extracomment>
   <translation>Попробовать снова</translation>
  </message>
  <message>
   <source>Welcome. Let us hear you</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Здравствуйте! Давайте вас послушаем</translation>
  </message>
  <message>
   <source>Choose your microphone, then sing any note.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Выберите микрофон и спойте любую ноту.</translation>
  </message>
  <message>
   <source>Measure the delay</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Измерьте задержку</translation>
  </message>
  <message>
   <source>Sound takes a moment to leave the computer and come back in. Measure it once, and your rhythm is judged fairly.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Звук выходит из компьютера и возвращается не мгновенно. Измерьте задержку один раз, и ритм будет оцениваться честно.</translation>
  </message>
  <message>
   <source>Find your range</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Найдите свой диапазон</translation>
  </message>
  <message>
   <source>Then every exercise opens in a key that suits your voice.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Тогда каждое упражнение откроется в удобной для вас тональности.</translation>
  </message>
  <message>
   <source>How much have you sung?</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Много ли вы пели?</translation>
  </message>
  <message>
   <source>Any answer is fine. It only decides where you begin.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Любой ответ хорош. От него зависит лишь, с чего вы начнёте.</translation>
  </message>
  <message>
   <source>Sing three notes back</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Повторите три ноты</translation>
  </message>
  <message>
   <source>It is no exam. Sing each note as well as you can.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Это не экзамен. Спойте каждую ноту, как получится.</translation>
  </message>
  <message>
   <source>Sing your first exercise</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Спойте первое упражнение</translation>
  </message>
  <message>
   <source>It is five notes, up and down.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Это пять нот вверх и вниз.</translation>
  </message>
  <message>
   <source>See a demonstration</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Посмотреть пример</translation>
  </message>
  <message>
   <source>Skip the guide</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Пропустить</translation>
  </message>
  <message>
   <source>Next</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Далее</translation>
  </message>
  <message>
   <source>Step {number} of {count}</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Шаг {number} из {count}</translation>
  </message>
  <message>
   <source>Open the exercise</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Открыть упражнение</translation>
  </message>
  <message>
   <source>Begin with “Find the note”</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Начните с урока «Найди ноту»</translation>
  </message>
  <message>
   <source>It is a lesson in matching a note, one small step at a time.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Он шаг за шагом учит попадать в ноту.</translation>
  </message>
  <message>
   <source>Start the lesson</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Начать урок</translation>
  </message>
  <message>
   <source>Sing your first song</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Спойте первую песню</translation>
  </message>
  <message>
   <source>It is a short one that you may know.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Она короткая и, возможно, вам знакома.</translation>
  </message>
  <message>
   <source>Your level is “{level}”; you can change it in Settings.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation>Ваш уровень — «{level}»; его можно изменить в настройках.</translation>
  </message>
  <message>
   <source>The line is the singer's pitch. The needle shows how well it is in tune.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Линия — это высота голоса. Стрелка показывает, насколько чисто он звучит.</translation>
  </message>
  <message>
   <source>Choose your microphone, then sing “ah” as loudly as you will practise.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Выберите микрофон и спойте «а» так же громко, как будете заниматься.</translation>
  </message>
  <message>
   <source>The app hears you well. Slide up and down, and watch the line follow.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Вас хорошо слышно. Скользите голосом вверх и вниз и следите за линией.</translation>
  </message>
  <message>
   <source>Every note gets a score. Click one to hear it beside what you sang.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Каждая нота получает оценку. Нажмите на ноту, чтобы сравнить её со спетым.</translation>
  </message>
  <message>
   <source>You sing any note that is easy, and the app sings it back.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Вы поёте любую удобную ноту, а программа повторяет её.</translation>
  </message>
  <message>
   <source>A large picture shows the way to each new note: higher or lower.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Большая картинка показывает путь к каждой новой ноте: выше или ниже.</translation>
  </message>
  <message>
   <source>There is no clock and no score. Stop when you like: it keeps your place.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Здесь нет ни спешки, ни оценок. Остановиться можно когда угодно: место сохранится.</translation>
  </message>
  <message>
   <source>Press Space, and listen. The app sings a few notes.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Нажмите пробел и слушайте. Программа споёт несколько нот.</translation>
  </message>
  <message>
   <source>Sing them back. You do not have to read anything.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Повторите их. Читать ноты не нужно.</translation>
  </message>
  <message>
   <source>Press Space. You hear your starting note, then a count-in.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Нажмите пробел. Прозвучит первая нота, затем отсчёт.</translation>
  </message>
  <message>
   <source>Sing the bars as they pass. Each takes on a colour as you sing it.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>Пойте ноты-полоски по мере их движения. Каждая окрашивается, пока вы её поёте.</translation>
  </message>
  <message>
   <source>With speakers, the app plays a rustle and listens for it.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>С колонками приложение издаёт шорох и слушает его.</translation>
  </message>
  <message>
   <source>With headphones, you clap to a click.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation>В наушниках вы хлопаете под щелчки.</translation>
  </message>
  <message>
   <source>Calendar of practice time</source>
   <extracomment>ui/history/calendar.py</extracomment>
   <translation>Календарь занятий</translation>
  </message>
  <message>
   <source>Earlier month</source>
   <extracomment>ui/history/calendar.py</extracomment>
   <translation>Предыдущий месяц</translation>
  </message>
  <message>
   <source>Later month</source>
   <extracomment>ui/history/calendar.py</extracomment>
   <translation>Следующий месяц</translation>
  </message>
  <message>
   <source>Lesson</source>
   <extracomment>ui/history/listing.py</extracomment>
   <translation>Урок</translation>
  </message>
  <message>
   <source>Recovered</source>
   <extracomment>ui/history/listing.py</extracomment>
   <translation>Восстановлен</translation>
  </message>
  <message>
   <source>Unfinished</source>
   <extracomment>ui/history/listing.py</extracomment>
   <translation>Не допет</translation>
  </message>
  <message>
   <source>Compare with another take</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Сравнить с другим дублем</translation>
  </message>
  <message>
   <source>Note</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Нота</translation>
  </message>
  <message>
   <source>Add a note to this take</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Заметка к этому дублю</translation>
  </message>
  <message>
   <source>Sing again</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Спеть снова</translation>
  </message>
  <message>
   <source>Export the sound…</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Экспорт звука…</translation>
  </message>
  <message>
   <source>Export with accompaniment…</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Экспорт с аккомпанементом…</translation>
  </message>
  <message>
   <source>Export moved into tune…</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Экспорт без фальши…</translation>
  </message>
  <message>
   <source>Open in the Studio</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Открыть в «Студии»</translation>
  </message>
  <message>
   <source>More</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Ещё</translation>
  </message>
  <message>
   <source>Compare with…</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Сравнить с…</translation>
  </message>
  <message>
   <source>sound dropped to save space</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>звук удалён ради экономии места</translation>
  </message>
  <message>
   <source>No comparison</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Без сравнения</translation>
  </message>
  <message>
   <source>Export the sound</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation>Экспорт звука</translation>
  </message>
  <message>
   <source>All time</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>Всё время</translation>
  </message>
  <message>
   <source>Last 7 days</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>За 7 дней</translation>
  </message>
  <message>
   <source>Last 30 days</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>За 30 дней</translation>
  </message>
  <message>
   <source>Last 90 days</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>За 90 дней</translation>
  </message>
  <message>
   <source>Last 12 months</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>За 12 месяцев</translation>
  </message>
  <message>
   <source>History</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>История</translation>
  </message>
  <message>
   <source>Takes</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>Дубли</translation>
  </message>
  <message>
   <source>Exercise</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>Упражнение</translation>
  </message>
  <message>
   <source>All exercises</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>Все упражнения</translation>
  </message>
  <message>
   <source>Period</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>Период</translation>
  </message>
  <message>
   <source>Export</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>Экспорт</translation>
  </message>
  <message>
   <source>Free recordings</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation>Свободные записи</translation>
  </message>
  <message>
   <source>No takes here</source>
   <extracomment>ui/history/takes_page.py</extracomment>
   <translation>Здесь нет дублей</translation>
  </message>
  <message>
   <source>Choose another day, period or exercise.</source>
   <extracomment>ui/history/takes_page.py</extracomment>
   <translation>Выберите другой день, период или упражнение.</translation>
  </message>
  <message>
   <source>No takes yet</source>
   <extracomment>ui/history/takes_page.py</extracomment>
   <translation>Дублей пока нет</translation>
  </message>
  <message>
   <source>Everything that you sing is kept here, with its scores, trace and sound.</source>
   <extracomment>ui/history/takes_page.py</extracomment>
   <translation>Здесь хранится всё, что вы поёте: оценки, линия голоса и звук.</translation>
  </message>
  <message>
   <source>Sing an exercise</source>
   <extracomment>ui/history/takes_page.py</extracomment>
   <translation>Спеть упражнение</translation>
  </message>
  <message>
   <source>Deleted a take of “{title}”.</source>
   <extracomment>ui/history/takes_page.py</extracomment>
   <translation>Дубль «{title}» удалён.</translation>
  </message>
  <message>
   <source>Undo</source>
   <extracomment>ui/history/takes_page.py</extracomment>
   <translation>Отменить</translation>
  </message>
  <message>
   <source>Higher or lower, heard rightly</source>
   <extracomment>ui/history/visit_view.py</extracomment>
   <translation>«Выше или ниже»: верные ответы</translation>
  </message>
  <message>
   <source>Tries in which you found the note</source>
   <extracomment>ui/history/visit_view.py</extracomment>
   <translation>Попытки, в которых вы нашли ноту</translation>
  </message>
  <message>
   <source>Go on with the lesson</source>
   <extracomment>ui/history/visit_view.py</extracomment>
   <translation>Продолжить урок</translation>
  </message>
  <message>
   <source>Stage reached</source>
   <extracomment>ui/history/visit_view.py</extracomment>
   <translation>Достигнутый этап</translation>
  </message>
  <message>
   <source>Today</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation>Сегодня</translation>
  </message>
  <message>
   <source>Yesterday</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation>Вчера</translation>
  </message>
  <message>
   <source>{seconds} s</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation>{seconds} с</translation>
  </message>
  <message>
   <source>{minutes} min</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation>{minutes} мин</translation>
  </message>
  <message>
   <source>{hours} h {minutes} min</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation>{hours} ч {minutes} мин</translation>
  </message>
  <message>
   <source>Your voice and the note</source>
   <extracomment>ui/lesson/picture.py</extracomment>
   <translation>Ваш голос и нота</translation>
  </message>
  <message>
   <source>Your note</source>
   <extracomment>ui/lesson/picture.py</extracomment>
   <translation>Ваша нота</translation>
  </message>
  <message>
   <source>Settings</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Настройки</translation>
  </message>
  <message>
   <source>Start from another note</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Начать с другой ноты</translation>
  </message>
  <message>
   <source>Check my ear</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Проверить слух</translation>
  </message>
  <message>
   <source>Pause</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Пауза</translation>
  </message>
  <message>
   <source>Today's practice</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Занятие на сегодня</translation>
  </message>
  <message>
   <source>Back to singing</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Вернуться к пению</translation>
  </message>
  <message>
   <source>Keep practising</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Заниматься дальше</translation>
  </message>
  <message>
   <source>Go on</source>
   <extracomment>ui/lesson/screen.py</extracomment>
   <translation>Дальше</translation>
  </message>
  <message>
   <source>The track ends before the exercise begins.</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Минусовка кончается раньше, чем начинается упражнение.</translation>
  </message>
  <message>
   <source>Backing track</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Минусовка</translation>
  </message>
  <message>
   <source>Attached</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Добавлена</translation>
  </message>
  <message>
   <source>None yet</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Пока нет</translation>
  </message>
  <message>
   <source>s</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>с</translation>
  </message>
  <message>
   <source>Choose a recording in the exercise's written key and tempo. It will follow when you change either.</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Выберите запись в исходной тональности и темпе упражнения. Если вы их измените, она подстроится.</translation>
  </message>
  <message>
   <source>Choose…</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Выбрать…</translation>
  </message>
  <message>
   <source>Track</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Запись</translation>
  </message>
  <message>
   <source>The first bar starts at</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Начало первого такта</translation>
  </message>
  <message>
   <source>Choose a backing track</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation>Выберите минусовку</translation>
  </message>
  <message>
   <source>Edit exercise</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Правка упражнения</translation>
  </message>
  <message>
   <source>New exercise</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Новое упражнение</translation>
  </message>
  <message>
   <source>Time signature</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Размер</translation>
  </message>
  <message>
   <source>Note names or ABC</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Названия нот или ABC</translation>
  </message>
  <message>
   <source>do re mi fa | sol - sol - | la/2 sol/2 fa re r | do - - -</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>до ре ми фа | соль - соль - | ля/2 соль/2 фа ре r | до - - -</translation>
  </message>
  <message>
   <source>Words or one syllable, if not the note names: twin-kle twin-kle</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Слова или один слог вместо названий нот: во по-ле бе-рё-за</translation>
  </message>
  <message>
   <source>Words</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Слова</translation>
  </message>
  <message>
   <source>Sing it in</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Напеть</translation>
  </message>
  <message>
   <source>Type names such as C F# Bb3 or do re mi, or paste ABC. A hyphen holds a note and r is a rest; C/2 is half a beat, and C' or C, jumps an octave.</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Введите названия нот, например до ре ми или C F# Bb3, или вставьте ABC. Дефис продлевает ноту, r — пауза; C/2 — полдоли, а C' и C, — на октаву выше и ниже.</translation>
  </message>
  <message>
   <source>Close without saving your notes?</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Закрыть, не сохранив ноты?</translation>
  </message>
  <message>
   <source>The notes appear here as you type or sing.</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Здесь появятся ноты, которые вы введёте или споёте.</translation>
  </message>
  <message numerus="yes">
   <source>{n} notes, {low} to {high}</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>
    <numerusform>{n} нота, от {low} до {high}</numerusform>
    <numerusform>{n} ноты, от {low} до {high}</numerusform>
    <numerusform>{n} нот, от {low} до {high}</numerusform>
   </translation>
  </message>
  <message>
   <source>My exercise</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation>Моё упражнение</translation>
  </message>
  <message>
   <source>Find by singing</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Найти по напеву</translation>
  </message>
  <message>
   <source>Sing a phrase</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Спеть фразу</translation>
  </message>
  <message>
   <source>Closest tunes</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Похожие мелодии</translation>
  </message>
  <message>
   <source>Close</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Закрыть</translation>
  </message>
  <message>
   <source>Looking…</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Ищем…</translation>
  </message>
  <message>
   <source>Sing or hum eight notes or more, in any key and at any speed, then pause.</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Напойте не меньше восьми нот в любой тональности и любом темпе, затем замолчите.</translation>
  </message>
  <message>
   <source>How does it go?</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Как это звучит?</translation>
  </message>
  <message>
   <source>{share}% alike</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>сходство {share}%</translation>
  </message>
  <message>
   <source>Nothing like it</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Ничего похожего</translation>
  </message>
  <message>
   <source>Try the start of the tune, with clear notes.</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Попробуйте спеть начало мелодии, отчётливо.</translation>
  </message>
  <message>
   <source>That was too short</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Слишком коротко</translation>
  </message>
  <message>
   <source>Sing at least eight notes, then pause.</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation>Спойте не меньше восьми нот, затем замолчите.</translation>
  </message>
  <message numerus="yes">
   <source>{n} bars</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>
    <numerusform>{n} такт</numerusform>
    <numerusform>{n} такта</numerusform>
    <numerusform>{n} тактов</numerusform>
   </translation>
  </message>
  <message>
   <source>Task</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Задача</translation>
  </message>
  <message>
   <source>Keynote</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Тоника</translation>
  </message>
  <message>
   <source>Scale</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Лад</translation>
  </message>
  <message>
   <source>Lowest note</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Нижняя нота</translation>
  </message>
  <message>
   <source>Highest note</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Верхняя нота</translation>
  </message>
  <message>
   <source>Largest leap</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Скачки до</translation>
  </message>
  <message>
   <source>Rhythm</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Ритм</translation>
  </message>
  <message>
   <source>Length</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Длина</translation>
  </message>
  <message>
   <source>Sing it</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Спеть</translation>
  </message>
  <message>
   <source>A new melody every time: read it at sight, or hear it and sing it back.</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Каждый раз новая мелодия: спойте её с листа или повторите на слух.</translation>
  </message>
  <message>
   <source>Another melody</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Другая мелодия</translation>
  </message>
  <message>
   <source>Sight-singing and dictation</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>С листа и на слух</translation>
  </message>
  <message>
   <source>The notes stay hidden until you have sung them back.</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation>Ноты скрыты, пока вы их не споёте.</translation>
  </message>
  <message>
   <source>Stop</source>
   <extracomment>ui/library/listen_button.py</extracomment>
   <translation>Стоп</translation>
  </message>
  <message>
   <source>Search the library</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Поиск в библиотеке</translation>
  </message>
  <message>
   <source>Search: minor, fifth, breath…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Минор, квинта…</translation>
  </message>
  <message>
   <source>Units</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Разделы</translation>
  </message>
  <message>
   <source>Nothing matches</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Ничего не найдено</translation>
  </message>
  <message>
   <source>Try fewer words, or find the tune by singing it.</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Сократите запрос или найдите мелодию по напеву.</translation>
  </message>
  <message>
   <source>Bring your own music</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Добавьте свою музыку</translation>
  </message>
  <message>
   <source>Drop a song, a teacher's recording, or a MusicXML, MuseScore, MIDI, ABC or UltraStar file here.</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Перетащите сюда песню, запись педагога или файл MusicXML, MuseScore, MIDI, ABC или UltraStar.</translation>
  </message>
  <message>
   <source>Open a file</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Открыть файл</translation>
  </message>
  <message>
   <source>Type or sing one</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Ввести или напеть</translation>
  </message>
  <message>
   <source>Library</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Библиотека</translation>
  </message>
  <message>
   <source>This file holds only words. Open its song, and then choose Words.</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>В этом файле только слова. Откройте песню и выберите «Слова».</translation>
  </message>
  <message>
   <source>Edit…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Изменить…</translation>
  </message>
  <message>
   <source>Edit a copy…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Изменить копию…</translation>
  </message>
  <message>
   <source>Backing track…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Минусовка…</translation>
  </message>
  <message>
   <source>Export…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Экспорт…</translation>
  </message>
  <message>
   <source>Remove…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Удалить…</translation>
  </message>
  <message>
   <source>Working on {name}…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Обрабатываем {name}…</translation>
  </message>
  <message>
   <source>Remove “{title}” from the library? Its takes stay in History.</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation>Удалить «{title}» из библиотеки? Дубли останутся в «Истории».</translation>
  </message>
  <message>
   <source>Choose what to sing</source>
   <extracomment>ui/library/part_picker.py</extracomment>
   <translation>Выберите, что петь</translation>
  </message>
  <message>
   <source>Parts and tunes</source>
   <extracomment>ui/library/part_picker.py</extracomment>
   <translation>Партии и мелодии</translation>
  </message>
  <message>
   <source>Open</source>
   <extracomment>ui/library/part_picker.py</extracomment>
   <translation>Открыть</translation>
  </message>
  <message>
   <source>Choose a part or a tune. Any other parts will play along.</source>
   <extracomment>ui/library/part_picker.py</extracomment>
   <translation>Выберите партию или мелодию. Остальные партии будут вам аккомпанировать.</translation>
  </message>
  <message>
   <source>Listening. Sing when you are ready.</source>
   <extracomment>ui/library/phrase_button.py</extracomment>
   <translation>Слушаем. Пойте, когда будете готовы.</translation>
  </message>
  <message>
   <source>Hearing {note}</source>
   <extracomment>ui/library/phrase_button.py</extracomment>
   <translation>Слышно {note}</translation>
  </message>
  <message>
   <source>Sheet music (*.pdf)</source>
   <extracomment>ui/library/pickers.py</extracomment>
   <translation>Ноты (*.pdf)</translation>
  </message>
  <message>
   <source>MusicXML (*.musicxml)</source>
   <extracomment>ui/library/pickers.py</extracomment>
   <translation>MusicXML (*.musicxml)</translation>
  </message>
  <message>
   <source>MIDI (*.mid)</source>
   <extracomment>ui/library/pickers.py</extracomment>
   <translation>MIDI (*.mid)</translation>
  </message>
  <message>
   <source>ABC (*.abc)</source>
   <extracomment>ui/library/pickers.py</extracomment>
   <translation>ABC (*.abc)</translation>
  </message>
  <message>
   <source>Scores and recordings</source>
   <extracomment>ui/library/pickers.py</extracomment>
   <translation>Ноты и записи</translation>
  </message>
  <message>
   <source>Open a score or a recording</source>
   <extracomment>ui/library/pickers.py</extracomment>
   <translation>Открыть ноты или запись</translation>
  </message>
  <message>
   <source>Open a recording</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Открыть запись</translation>
  </message>
  <message>
   <source>A song with a band</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Песня с сопровождением</translation>
  </message>
  <message>
   <source>A voice on its own</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Только голос</translation>
  </message>
  <message>
   <source>Voice and band in two files</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Голос и сопровождение в двух файлах</translation>
  </message>
  <message>
   <source>Listening to it…</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Слушаем запись…</translation>
  </message>
  <message>
   <source>For a song that was split by another program.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Для песни, разделённой другой программой.</translation>
  </message>
  <message>
   <source>Choose the other file…</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Выбрать второй файл…</translation>
  </message>
  <message>
   <source>Swap</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Поменять местами</translation>
  </message>
  <message>
   <source>The voice is taken out, and you sing along with the band.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Голос убирается, и вы поёте под сопровождение.</translation>
  </message>
  <message>
   <source>You hear it, and then sing it back.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Вы слушаете, а затем повторяете.</translation>
  </message>
  <message>
   <source>This sounds like a voice on its own.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Похоже, здесь только голос.</translation>
  </message>
  <message>
   <source>The other half of this song lies beside it.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Рядом лежит вторая половина этой песни.</translation>
  </message>
  <message>
   <source>This sounds like a song with a band.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Похоже, это песня с сопровождением.</translation>
  </message>
  <message>
   <source>If that is wrong, choose below.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Если это не так, выберите ниже.</translation>
  </message>
  <message>
   <source>Voice: {voice}. Band: {band}.</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Голос: {voice}. Сопровождение: {band}.</translation>
  </message>
  <message>
   <source>Choose the other file</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Выберите второй файл</translation>
  </message>
  <message>
   <source>Taking the voice out…</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Отделяем голос…</translation>
  </message>
  <message>
   <source>Finding the notes…</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Ищем ноты…</translation>
  </message>
  <message>
   <source>The song opens without its words. {why}</source>
   <extracomment>ui/library/recording_dialog.py</extracomment>
   <translation>Песня откроется без слов. {why}</translation>
  </message>
  <message>
   <source>Grade {grade}</source>
   <extracomment>ui/library/shelves.py</extracomment>
   <translation>Уровень {grade}</translation>
  </message>
  <message>
   <source>Your own exercise</source>
   <extracomment>ui/library/shelves.py</extracomment>
   <translation>Ваше упражнение</translation>
  </message>
  <message>
   <source>Best {score}</source>
   <extracomment>ui/library/shelves.py</extracomment>
   <translation>Рекорд {score}</translation>
  </message>
  <message>
   <source>Paste the words here</source>
   <extracomment>ui/library/words_dialog.py</extracomment>
   <translation>Вставьте сюда слова</translation>
  </message>
  <message>
   <source>Write a line for each line that is sung, and a chorus each time it comes. An .lrc file has the time of each line, so its words fit best.</source>
   <extracomment>ui/library/words_dialog.py</extracomment>
   <translation>Пишите каждую строку песни с новой строки, а припев — каждый раз, когда он звучит. В файле .lrc есть время каждой строки, поэтому его слова ложатся точнее.</translation>
  </message>
  <message>
   <source>Open an .lrc file…</source>
   <extracomment>ui/library/words_dialog.py</extracomment>
   <translation>Открыть файл .lrc…</translation>
  </message>
  <message>
   <source>Close without saving the words?</source>
   <extracomment>ui/library/words_dialog.py</extracomment>
   <translation>Закрыть, не сохраняя слова?</translation>
  </message>
  <message>
   <source>Open the words</source>
   <extracomment>ui/library/words_dialog.py</extracomment>
   <translation>Открыть слова</translation>
  </message>
  <message>
   <source>Beat</source>
   <extracomment>ui/practise/beat_lights.py</extracomment>
   <translation>Доля</translation>
  </message>
  <message>
   <source>Next melody</source>
   <extracomment>ui/practise/exercise_face.py</extracomment>
   <translation>Новая мелодия</translation>
  </message>
  <message>
   <source>Score a file…</source>
   <extracomment>ui/practise/exercise_face.py</extracomment>
   <translation>Из файла…</translation>
  </message>
  <message>
   <source>Again</source>
   <extracomment>ui/practise/exercise_face.py</extracomment>
   <translation>Ещё раз</translation>
  </message>
  <message>
   <source>Scoring {name}</source>
   <extracomment>ui/practise/exercise_page.py</extracomment>
   <translation>Оцениваем {name}</translation>
  </message>
  <message>
   <source>It now starts where you sang it. Press Space to sing.</source>
   <extracomment>ui/practise/exercise_page.py</extracomment>
   <translation>Теперь мелодия начинается там, где вы её спели. Нажмите пробел и пойте.</translation>
  </message>
  <message>
   <source>Score a recording</source>
   <extracomment>ui/practise/exercise_page.py</extracomment>
   <translation>Оценить запись</translation>
  </message>
  <message>
   <source>Rehearsal track, as Listen plays it…</source>
   <extracomment>ui/practise/exporting.py</extracomment>
   <translation>Запись для разучивания, как при прослушивании…</translation>
  </message>
  <message>
   <source>Sheet music of all parts…</source>
   <extracomment>ui/practise/exporting.py</extracomment>
   <translation>Ноты всех партий…</translation>
  </message>
  <message>
   <source>Export a rehearsal track</source>
   <extracomment>ui/practise/exporting.py</extracomment>
   <translation>Экспорт записи для разучивания</translation>
  </message>
  <message>
   <source>Export all parts</source>
   <extracomment>ui/practise/exporting.py</extracomment>
   <translation>Экспорт всех партий</translation>
  </message>
  <message>
   <source>{part} (you)</source>
   <extracomment>ui/practise/faders.py</extracomment>
   <translation>{part} (вы)</translation>
  </message>
  <message>
   <source>{part} volume</source>
   <extracomment>ui/practise/faders.py</extracomment>
   <translation>{part}: громкость</translation>
  </message>
  <message>
   <source>Mute</source>
   <extracomment>ui/practise/faders.py</extracomment>
   <translation>Выкл.</translation>
  </message>
  <message>
   <source>Solo</source>
   <extracomment>ui/practise/faders.py</extracomment>
   <translation>Соло</translation>
  </message>
  <message>
   <source>Mute {part}</source>
   <extracomment>ui/practise/faders.py</extracomment>
   <translation>Выключить: {part}</translation>
  </message>
  <message>
   <source>Hear only {part}</source>
   <extracomment>ui/practise/faders.py</extracomment>
   <translation>Слушать только: {part}</translation>
  </message>
  <message>
   <source>Skip</source>
   <extracomment>ui/practise/hands_free.py</extracomment>
   <translation>Пропустить</translation>
  </message>
  <message>
   <source>End</source>
   <extracomment>ui/practise/hands_free.py</extracomment>
   <translation>Закончить</translation>
  </message>
  <message>
   <source>Sung by a voice</source>
   <extracomment>ui/practise/instrument_choice.py</extracomment>
   <translation>Поёт голос</translation>
  </message>
  <message>
   <source>Played on a piano</source>
   <extracomment>ui/practise/instrument_choice.py</extracomment>
   <translation>Играет фортепиано</translation>
  </message>
  <message>
   <source>Melody</source>
   <extracomment>ui/practise/instrument_choice.py</extracomment>
   <translation>Мелодия</translation>
  </message>
  <message>
   <source>Loop: try {number}</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Повтор: попытка {number}</translation>
  </message>
  <message>
   <source>{status} Scores: {scores}</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>{status} Оценки: {scores}</translation>
  </message>
  <message>
   <source>Until I pass it</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Пока не получится</translation>
  </message>
  <message>
   <source>Faster each time I pass it</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Быстрее после каждой удачи</translation>
  </message>
  <message>
   <source>Without end</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Без конца</translation>
  </message>
  <message>
   <source>Repeat</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Повторять</translation>
  </message>
  <message>
   <source>Score to pass</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Проходной балл</translation>
  </message>
  <message>
   <source>Loop</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Повтор</translation>
  </message>
  <message>
   <source>Start the loop</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Начать повтор</translation>
  </message>
  <message>
   <source>Loop options</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation>Настройки повтора</translation>
  </message>
  <message>
   <source>Overview of the piece</source>
   <extracomment>ui/practise/overview.py</extracomment>
   <translation>Обзор произведения</translation>
  </message>
  <message>
   <source>Click to start there, or drag to choose a passage.
Left and Right move its start, and with Shift its end.</source>
   <extracomment>ui/practise/overview.py</extracomment>
   <translation>Щёлкните, чтобы начать с этого места, или выделите отрывок мышью.
Стрелки влево и вправо сдвигают его начало, а с Shift — конец.</translation>
  </message>
  <message>
   <source>Parts</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Партии</translation>
  </message>
  <message>
   <source>Your part</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Ваша партия</translation>
  </message>
  <message>
   <source>Verse</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Куплет</translation>
  </message>
  <message>
   <source>Both ears</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>В обоих ушах</translation>
  </message>
  <message>
   <source>The left ear</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>В левом ухе</translation>
  </message>
  <message>
   <source>The right ear</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>В правом ухе</translation>
  </message>
  <message>
   <source>Hear your part in</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Ваша партия звучит</translation>
  </message>
  <message>
   <source>The other parts go to the other ear.</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Остальные партии звучат в другом ухе.</translation>
  </message>
  <message>
   <source>One ear needs headphones. Speakers play in mono.</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Для этого нужны наушники: динамики играют в моно.</translation>
  </message>
  <message>
   <source>Show the other voices' staves</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Показывать ноты других голосов</translation>
  </message>
  <message>
   <source>Verses</source>
   <extracomment>ui/practise/parts_button.py</extracomment>
   <translation>Куплеты</translation>
  </message>
  <message>
   <source>Weakest bars</source>
   <extracomment>ui/practise/passage_bar.py</extracomment>
   <translation>Слабые такты</translation>
  </message>
  <message>
   <source>Weakest phrase</source>
   <extracomment>ui/practise/passage_bar.py</extracomment>
   <translation>Слабая фраза</translation>
  </message>
  <message>
   <source>Loop {passage}</source>
   <extracomment>ui/practise/passage_bar.py</extracomment>
   <translation>Повторять: {passage}</translation>
  </message>
  <message>
   <source>The whole piece</source>
   <extracomment>ui/practise/passage_field.py</extracomment>
   <translation>Целиком</translation>
  </message>
  <message>
   <source>Preparing the recording</source>
   <extracomment>ui/practise/readying.py</extracomment>
   <translation>Готовлю запись</translation>
  </message>
  <message>
   <source>A semitone lower</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>На полутон ниже</translation>
  </message>
  <message>
   <source>A semitone higher</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>На полутон выше</translation>
  </message>
  <message>
   <source>Hide the trace until the end</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Скрыть линию голоса до конца</translation>
  </message>
  <message>
   <source>Sing in any key</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Петь в любой тональности</translation>
  </message>
  <message>
   <source>Sing over a tonic drone</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Петь с бурдоном на тонике</translation>
  </message>
  <message>
   <source>Input delay</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Задержка входа</translation>
  </message>
  <message>
   <source>Options</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Опции</translation>
  </message>
  <message>
   <source>Guide</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Образец</translation>
  </message>
  <message>
   <source>Click</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Метроном</translation>
  </message>
  <message>
   <source>Backing</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Минусовка</translation>
  </message>
  <message>
   <source>Level</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Оценка</translation>
  </message>
  <message>
   <source>Tuning</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Строй</translation>
  </message>
  <message>
   <source>Semitones from the written key: {semitones}</source>
   <extracomment>ui/practise/setup_controls.py</extracomment>
   <translation>Полутонов от исходной тональности: {semitones}</translation>
  </message>
  <message>
   <source>Original voice</source>
   <extracomment>ui/practise/song_bar.py</extracomment>
   <translation>Голос исполнителя</translation>
  </message>
  <message>
   <source>Words…</source>
   <extracomment>ui/practise/song_bar.py</extracomment>
   <translation>Слова…</translation>
  </message>
  <message>
   <source>Mend the notes…</source>
   <extracomment>ui/practise/song_bar.py</extracomment>
   <translation>Исправить ноты…</translation>
  </message>
  <message>
   <source>Listen, then sing it back. The notes show afterwards.</source>
   <extracomment>ui/practise/stage.py</extracomment>
   <translation>Послушайте и повторите. Ноты появятся потом.</translation>
  </message>
  <message>
   <source>Again, slower</source>
   <extracomment>ui/practise/stage.py</extracomment>
   <translation>Ещё раз, медленнее</translation>
  </message>
  <message>
   <source>Get ready</source>
   <extracomment>ui/practise/stage.py</extracomment>
   <translation>Приготовьтесь</translation>
  </message>
  <message>
   <source>Pitch and rhythm</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Интонация и ритм</translation>
  </message>
  <message>
   <source>Where you are flat or sharp</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Где вы занижаете и завышаете</translation>
  </message>
  <message>
   <source>Intervals</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Интервалы</translation>
  </message>
  <message>
   <source>Scale degrees</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Ступени лада</translation>
  </message>
  <message>
   <source>Rushing or dragging</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Спешите или затягиваете</translation>
  </message>
  <message>
   <source>Range</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Диапазон</translation>
  </message>
  <message>
   <source>Longest held note</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Самая долгая нота</translation>
  </message>
  <message numerus="yes">
   <source>in {n} takes</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>
    <numerusform>за {n} дубль</numerusform>
    <numerusform>за {n} дубля</numerusform>
    <numerusform>за {n} дублей</numerusform>
   </translation>
  </message>
  <message>
   <source>{days} in a row</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>{days} подряд</translation>
  </message>
  <message>
   <source>Pitch</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Интонация</translation>
  </message>
  <message>
   <source>Time singing</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Время пения</translation>
  </message>
  <message>
   <source>Days practised</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>Дней занятий</translation>
  </message>
  <message>
   <source>{change} on the same exercises</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation>{change} в тех же упражнениях</translation>
  </message>
  <message>
   <source>Sing a few exercises to see where you are flat or sharp.</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Спойте несколько упражнений, чтобы увидеть, где вы занижаете или завышаете.</translation>
  </message>
  <message>
   <source>Cents: sharp is up, flat is down</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Центы: вверх — завышено, вниз — занижено</translation>
  </message>
  <message>
   <source>Sing exercises with steps and leaps to fill this in.</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Спойте упражнения с секундами и скачками, и здесь появится график.</translation>
  </message>
  <message>
   <source>falling</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>вниз</translation>
  </message>
  <message>
   <source>rising</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>вверх</translation>
  </message>
  <message>
   <source>Cents: wide is up, narrow is down</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Центы: вверх — широко, вниз — узко</translation>
  </message>
  <message>
   <source>Sing a scale to fill this in.</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Спойте гамму, и здесь появится график.</translation>
  </message>
  <message>
   <source>Degree {degree}</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Ступень {degree}</translation>
  </message>
  <message>
   <source>Sing an exercise in strict time to see if you rush or drag.</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Спойте упражнение в строгом ритме, чтобы узнать, спешите вы или затягиваете.</translation>
  </message>
  <message>
   <source>{ms} ms: {share:.0f} % of notes</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>{ms} мс: {share:.0f} % нот</translation>
  </message>
  <message>
   <source>rushing</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>спешите</translation>
  </message>
  <message>
   <source>dragging</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>затягиваете</translation>
  </message>
  <message>
   <source>Your typical note starts on time</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Обычно вы вступаете вовремя</translation>
  </message>
  <message>
   <source>Your typical note starts {ms:.0f} ms early</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Обычно вы вступаете на {ms:.0f} мс раньше</translation>
  </message>
  <message>
   <source>Your typical note starts {ms:.0f} ms late</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>Обычно вы вступаете на {ms:.0f} мс позже</translation>
  </message>
  <message numerus="yes">
   <source>{name}: {cents} cents, over {n} notes</source>
   <extracomment>ui/progress/error_charts.py</extracomment>
   <translation>
    <numerusform>{name}: {cents} ц., по {n} ноте</numerusform>
    <numerusform>{name}: {cents} ц., по {n} нотам</numerusform>
    <numerusform>{name}: {cents} ц., по {n} нотам</numerusform>
   </translation>
  </message>
  <message>
   <source>Singing progress: {name}</source>
   <extracomment>ui/progress/printout.py</extracomment>
   <translation>Успехи в пении: {name}</translation>
  </message>
  <message>
   <source>No progress to show here yet</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Показывать пока нечего</translation>
  </message>
  <message>
   <source>Sing a few exercises, or choose a longer period, and your charts will appear.</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Спойте несколько упражнений или выберите период подольше, и появятся графики.</translation>
  </message>
  <message>
   <source>One-page report (PDF)…</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Отчёт на одну страницу (PDF)…</translation>
  </message>
  <message>
   <source>Every take (CSV)…</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Все дубли (CSV)…</translation>
  </message>
  <message>
   <source>Errors by note, interval and degree (CSV)…</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Ошибки по нотам, интервалам и ступеням (CSV)…</translation>
  </message>
  <message>
   <source>Work on it</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Отработать</translation>
  </message>
  <message>
   <source>Finding the notes of your earlier recordings…</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Ищем ноты в ваших прежних записях…</translation>
  </message>
  <message>
   <source>Errors</source>
   <extracomment>ui/progress/progress_page.py</extracomment>
   <translation>Ошибки</translation>
  </message>
  <message>
   <source>Sing an exercise to see your scores here.</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Спойте упражнение, и здесь появятся ваши оценки.</translation>
  </message>
  <message>
   <source>{when}: pitch {pitch:.0f}, rhythm {rhythm:.0f}</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>{when}: интонация {pitch:.0f}, ритм {rhythm:.0f}</translation>
  </message>
  <message>
   <source>A line joins takes of one exercise</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Линия соединяет дубли одного упражнения</translation>
  </message>
  <message>
   <source>Each take</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Каждый дубль</translation>
  </message>
  <message>
   <source>Average of easy and hard exercises</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Среднее по лёгким и трудным упражнениям</translation>
  </message>
  <message>
   <source>Average score</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Средний балл</translation>
  </message>
  <message>
   <source>The lowest and highest notes that you hold will show here.</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Здесь появятся самые низкие и самые высокие ноты, которые вы держите.</translation>
  </message>
  <message>
   <source>{when}: {low} to {high}</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>{when}: от {low} до {high}</translation>
  </message>
  <message>
   <source>Range in your profile</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Диапазон в профиле</translation>
  </message>
  <message>
   <source>Notes held</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Спетые ноты</translation>
  </message>
  <message>
   <source>Hold a long note to see it measured here.</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Потяните долгую ноту, и здесь появится её длительность.</translation>
  </message>
  <message>
   <source>{when}: {seconds:.1f} s</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>{when}: {seconds:.1f} с</translation>
  </message>
  <message>
   <source>Your best is {seconds:.1f} s</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation>Ваш рекорд — {seconds:.1f} с</translation>
  </message>
  <message>
   <source>Practise</source>
   <extracomment>ui/rail.py</extracomment>
   <translation>Занятия</translation>
  </message>
  <message>
   <source>Studio</source>
   <extracomment>ui/rail.py</extracomment>
   <translation>Студия</translation>
  </message>
  <message>
   <source>Time</source>
   <extracomment>ui/result/free_table.py</extracomment>
   <translation>Время</translation>
  </message>
  <message>
   <source>{seconds:.2f} s</source>
   <extracomment>ui/result/free_table.py</extracomment>
   <translation>{seconds:.2f} с</translation>
  </message>
  <message>
   <source>a slide</source>
   <extracomment>ui/result/free_table.py</extracomment>
   <translation>глиссандо</translation>
  </message>
  <message>
   <source>in tune with its phrase</source>
   <extracomment>ui/result/free_table.py</extracomment>
   <translation>строит со своей фразой</translation>
  </message>
  <message>
   <source>Phrases</source>
   <extracomment>ui/result/free_view.py</extracomment>
   <translation>Фразы</translation>
  </message>
  <message>
   <source>The written note</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Написанная нота</translation>
  </message>
  <message>
   <source>Sung</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Спето</translation>
  </message>
  <message>
   <source>The nearest note to what you sang</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Нота, ближайшая к спетой</translation>
  </message>
  <message>
   <source>Cents</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Центы</translation>
  </message>
  <message>
   <source>Sharp is positive; 100 cents make a semitone</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Плюс — завышено; в полутоне 100 центов</translation>
  </message>
  <message>
   <source>Pitch accuracy, from 0 to 100</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Точность интонации, от 0 до 100</translation>
  </message>
  <message>
   <source>Rhythm accuracy, from 0 to 100</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Точность ритма, от 0 до 100</translation>
  </message>
  <message>
   <source>Entry</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Вступление</translation>
  </message>
  <message>
   <source>When the note began</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Когда нота началась</translation>
  </message>
  <message>
   <source>How long it was held</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Сколько она длилась</translation>
  </message>
  <message>
   <source>Purity</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Чистота</translation>
  </message>
  <message>
   <source>The share of the note within 50 cents of the target</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Доля ноты, спетая в пределах 50 центов от цели</translation>
  </message>
  <message>
   <source>Off pitch</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Фальшь</translation>
  </message>
  <message>
   <source>The longest run more than 50 cents from the target</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Самый долгий отрезок дальше 50 центов от цели</translation>
  </message>
  <message>
   <source>Vibrato</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Вибрато</translation>
  </message>
  <message>
   <source>Its rate, and its cents each way</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Его частота и размах в центах в каждую сторону</translation>
  </message>
  <message>
   <source>Dynamics</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Динамика</translation>
  </message>
  <message>
   <source>The crescendo or decrescendo, from 0 to 100</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>Крещендо или диминуэндо, от 0 до 100</translation>
  </message>
  <message>
   <source>missed</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>пропуск</translation>
  </message>
  <message>
   <source>Note by note</source>
   <extracomment>ui/result/note_table.py</extracomment>
   <translation>По нотам</translation>
  </message>
  <message>
   <source>As sung</source>
   <extracomment>ui/result/rendition_choice.py</extracomment>
   <translation>Как спето</translation>
  </message>
  <message>
   <source>Moved into tune</source>
   <extracomment>ui/result/rendition_choice.py</extracomment>
   <translation>Без фальши</translation>
  </message>
  <message>
   <source>With accompaniment</source>
   <extracomment>ui/result/rendition_choice.py</extracomment>
   <translation>С аккомпанементом</translation>
  </message>
  <message>
   <source>How to hear the take</source>
   <extracomment>ui/result/rendition_choice.py</extracomment>
   <translation>Как слушать запись</translation>
  </message>
  <message>
   <source>Hear the same voice on the right notes, or with the music</source>
   <extracomment>ui/result/rendition_choice.py</extracomment>
   <translation>Послушать тот же голос на верных нотах или с аккомпанементом</translation>
  </message>
  <message>
   <source>Play</source>
   <extracomment>ui/result/result_view.py</extracomment>
   <translation>Прослушать</translation>
  </message>
  <message>
   <source>View</source>
   <extracomment>ui/result/result_view.py</extracomment>
   <translation>Вид</translation>
  </message>
  <message>
   <source>Trace</source>
   <extracomment>ui/result/result_view.py</extracomment>
   <translation>Линия</translation>
  </message>
  <message>
   <source>Click a note to hear it, then what was sung.</source>
   <extracomment>ui/result/result_view.py</extracomment>
   <translation>Нажмите на ноту: прозвучит она, затем спетое.</translation>
  </message>
  <message>
   <source>Click a note to hear it in tune, then as it was sung.</source>
   <extracomment>ui/result/result_view.py</extracomment>
   <translation>Щёлкните ноту, чтобы услышать её чисто, а затем так, как она спета.</translation>
  </message>
  <message>
   <source>No singing was found in this recording.</source>
   <extracomment>ui/result/result_view.py</extracomment>
   <translation>В этой записи не найдено пения.</translation>
  </message>
  <message>
   <source>Preparing…</source>
   <extracomment>ui/result/result_view.py</extracomment>
   <translation>Подготовка…</translation>
  </message>
  <message>
   <source>Similarity</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>Сходство</translation>
  </message>
  <message>
   <source>Vowel</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>Гласная</translation>
  </message>
  <message>
   <source>In your key</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>В вашем тоне</translation>
  </message>
  <message>
   <source>Move it to my key</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>В мою тональность</translation>
  </message>
  <message>
   <source>The right tune, in another key</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>Мелодия верна, но в другой тональности</translation>
  </message>
  <message>
   <source>Let's find the note first</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>Сначала найдём ноту</translation>
  </message>
  <message>
   <source>Overall score {score:.0f}</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>Общий балл {score:.0f}</translation>
  </message>
  <message>
   <source>This take does not count towards your progress.</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>В прогрессе этот дубль не учитывается.</translation>
  </message>
  <message>
   <source>Up to there you scored {pitch:.0f} for pitch and {rhythm:.0f} for rhythm.</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>До этого места: интонация — {pitch:.0f}, ритм — {rhythm:.0f}.</translation>
  </message>
  <message>
   <source>Stopped at note {number} of {count}</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>Остановка на ноте {number} из {count}</translation>
  </message>
  <message>
   <source>Many singers start here. A short lesson begins from your own note.</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>С этого начинают многие. Короткий урок начнётся с вашей собственной ноты.</translation>
  </message>
  <message>
   <source>A short lesson teaches you to start on the note.</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>Короткий урок научит начинать с нужной ноты.</translation>
  </message>
  <message>
   <source>{level}: pass mark {mark:.0f}</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>{level}: зачёт от {mark:.0f}</translation>
  </message>
  <message>
   <source>your tempo {tempo:.0f} bpm</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>ваш темп {tempo:.0f} уд/мин</translation>
  </message>
  <message>
   <source>began {cents} cents from the key</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>начало: {cents} ц. от тональности</translation>
  </message>
  <message>
   <source>drifted {cents} cents</source>
   <extracomment>ui/result/totals.py</extracomment>
   <translation>уход строя: {cents} ц.</translation>
  </message>
  <message>
   <source>late</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>поздно</translation>
  </message>
  <message>
   <source>early</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>рано</translation>
  </message>
  <message>
   <source>long</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>долго</translation>
  </message>
  <message>
   <source>short</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>коротко</translation>
  </message>
  <message>
   <source>higher</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>выше</translation>
  </message>
  <message>
   <source>lower</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>ниже</translation>
  </message>
  <message>
   <source>on time</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>вовремя</translation>
  </message>
  <message>
   <source>{ms:.0f} ms late</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>позже на {ms:.0f} мс</translation>
  </message>
  <message>
   <source>{ms:.0f} ms early</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>раньше на {ms:.0f} мс</translation>
  </message>
  <message>
   <source>full</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>полная</translation>
  </message>
  <message>
   <source>{ms:.0f} ms long</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>дольше на {ms:.0f} мс</translation>
  </message>
  <message>
   <source>{ms:.0f} ms short</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>короче на {ms:.0f} мс</translation>
  </message>
  <message>
   <source>{rate:.1f} Hz ±{cents:.0f}</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation>{rate:.1f} Гц ±{cents:.0f}</translation>
  </message>
  <message>
   <source>Singer</source>
   <extracomment>ui/settings/profile_panel.py</extracomment>
   <translation>Певец</translation>
  </message>
  <message>
   <source>Add a singer</source>
   <extracomment>ui/settings/profile_panel.py</extracomment>
   <translation>Добавить певца</translation>
  </message>
  <message>
   <source>Remove this singer</source>
   <extracomment>ui/settings/profile_panel.py</extracomment>
   <translation>Удалить этого певца</translation>
  </message>
  <message>
   <source>Remove {name}, with all their takes? This cannot be undone.</source>
   <extracomment>ui/settings/profile_panel.py</extracomment>
   <translation>Удалить профиль «{name}» со всеми дублями? Отменить это нельзя.</translation>
  </message>
  <message>
   <source>Look again</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Искать снова</translation>
  </message>
  <message>
   <source>Who is singing</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Кто поёт</translation>
  </message>
  <message>
   <source>Notes and scores</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Ноты и оценки</translation>
  </message>
  <message>
   <source>Sound</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Звук</translation>
  </message>
  <message>
   <source>Microphone and speakers</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Микрофон и колонки</translation>
  </message>
  <message>
   <source>Storage</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Хранение</translation>
  </message>
  <message>
   <source>App</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Приложение</translation>
  </message>
  <message>
   <source>Look and language</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Оформление и язык</translation>
  </message>
  <message>
   <source>The level changes colours and the pass mark, never the measured numbers.</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Строгость оценки меняет цвета и проходной балл, но не измеренные значения.</translation>
  </message>
  <message>
   <source>As the system</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Как в системе</translation>
  </message>
  <message>
   <source>Light</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Светлая</translation>
  </message>
  <message>
   <source>Dark</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Тёмная</translation>
  </message>
  <message>
   <source>Theme</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Тема</translation>
  </message>
  <message>
   <source>Language</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Язык</translation>
  </message>
  <message>
   <source>The language changes when the app next starts.</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Язык сменится при следующем запуске.</translation>
  </message>
  <message>
   <source>Show the first-minute guide</source>
   <extracomment>ui/settings/screen.py</extracomment>
   <translation>Показать вводные шаги</translation>
  </message>
  <message>
   <source>Older than a year</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Старше года</translation>
  </message>
  <message>
   <source>Older than 90 days</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Старше 90 дней</translation>
  </message>
  <message>
   <source>Older than 30 days</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Старше 30 дней</translation>
  </message>
  <message>
   <source>Older than a week</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Старше недели</translation>
  </message>
  <message>
   <source>From every take</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>У всех дублей</translation>
  </message>
  <message>
   <source>Measuring…</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Измеряем…</translation>
  </message>
  <message>
   <source>Which sound to drop, for every singer</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Какой звук удалить у всех певцов</translation>
  </message>
  <message>
   <source>Drop old sound…</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Удалить старый звук…</translation>
  </message>
  <message>
   <source>Back up…</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Создать копию…</translation>
  </message>
  <message>
   <source>Restore…</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Восстановить…</translation>
  </message>
  <message>
   <source>Back up</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Создать резервную копию</translation>
  </message>
  <message>
   <source>Everything is backed up in {name}.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Всё сохранено в резервной копии {name}.</translation>
  </message>
  <message>
   <source>Backing up</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Создаём резервную копию</translation>
  </message>
  <message>
   <source>Restore</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Восстановить</translation>
  </message>
  <message>
   <source>Replace all profiles, takes, classes and settings with those in the backup? What is here now will be set aside, not deleted.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Заменить все профили, записи, классы и настройки данными из резервной копии? Нынешние данные будут отложены, а не удалены.</translation>
  </message>
  <message>
   <source>Restoring</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Восстанавливаем</translation>
  </message>
  <message>
   <source>Start with no classes, homework or reports? The damaged file will be set aside, not deleted. Your takes stay. You will have to join or sign in to each class again.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Начать без классов, заданий и отчётов? Повреждённый файл будет отложен, а не удалён. Ваши записи останутся. В каждый класс придётся войти заново.</translation>
  </message>
  <message>
   <source>Start afresh</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Начать заново</translation>
  </message>
  <message>
   <source>The classes start afresh. The old ones are in {folder}.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Классы начаты заново. Прежние данные лежат в папке {folder}.</translation>
  </message>
  <message>
   <source>Your classes and homework cannot be opened. Restore a backup if you have one.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Не удаётся открыть ваши классы и домашние задания. Если есть резервная копия, восстановите её.</translation>
  </message>
  <message>
   <source>Start afresh…</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Начать заново…</translation>
  </message>
  <message>
   <source>{total} in use, of which {sound} is sound. {free} is free.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Занято {total}, из них звук — {sound}. Свободно {free}.</translation>
  </message>
  <message>
   <source>The folder “set-aside” holds {size} of older files.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>В папке «set-aside» лежат прежние файлы: {size}.</translation>
  </message>
  <message>
   <source>No take has sound that old.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Дублей с таким старым звуком нет.</translation>
  </message>
  <message numerus="yes">
   <source>Drop the sound of {n} takes, to free {size}? Their scores and traces stay.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>
    <numerusform>Удалить звук у {n} дубля и освободить {size}? Оценки и линии голоса останутся.</numerusform>
    <numerusform>Удалить звук у {n} дублей и освободить {size}? Оценки и линии голоса останутся.</numerusform>
    <numerusform>Удалить звук у {n} дублей и освободить {size}? Оценки и линии голоса останутся.</numerusform>
   </translation>
  </message>
  <message>
   <source>Drop the sound</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Удалить звук</translation>
  </message>
  <message numerus="yes">
   <source>Restored {n} takes. What was here before is in {folder}.</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>
    <numerusform>Восстановлен {n} дубль. Прежние данные лежат в {folder}.</numerusform>
    <numerusform>Восстановлены {n} дубля. Прежние данные лежат в {folder}.</numerusform>
    <numerusform>Восстановлено {n} дублей. Прежние данные лежат в {folder}.</numerusform>
   </translation>
  </message>
  <message>
   <source>Backups</source>
   <extracomment>ui/settings/storage.py</extracomment>
   <translation>Резервные копии</translation>
  </message>
  <message>
   <source>Mode</source>
   <extracomment>ui/sing/key_and_beat.py</extracomment>
   <translation>Лад</translation>
  </message>
  <message>
   <source>Drone</source>
   <extracomment>ui/sing/key_and_beat.py</extracomment>
   <translation>Бурдон</translation>
  </message>
  <message>
   <source>Metronome</source>
   <extracomment>ui/sing/key_and_beat.py</extracomment>
   <translation>Метроном</translation>
  </message>
  <message>
   <source>Left and Right look back through your singing, and Page Up and Page Down select a phrase. Enter plays it, and Escape returns to now.</source>
   <extracomment>ui/sing/memory_grid.py</extracomment>
   <translation>Стрелки влево и вправо прокручивают спетое, Page Up и Page Down выбирают фразу. Enter воспроизводит её, Escape возвращает к текущему моменту.</translation>
  </message>
  <message>
   <source>Back to now</source>
   <extracomment>ui/sing/memory_trace.py</extracomment>
   <translation>К текущему моменту</translation>
  </message>
  <message>
   <source>Play back</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Прослушать</translation>
  </message>
  <message>
   <source>Keep that</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Сохранить это</translation>
  </message>
  <message>
   <source>Save the underlined singing in History ({keys})</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Сохранить подчёркнутое пение в истории ({keys})</translation>
  </message>
  <message>
   <source>Your singing is still here until you close the app.</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Ваше пение останется здесь, пока вы не закроете программу.</translation>
  </message>
  <message>
   <source>Sing to see your pitch.</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Спойте любую ноту.</translation>
  </message>
  <message>
   <source>Saved in History.</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Сохранено в «Истории».</translation>
  </message>
  <message>
   <source>Kept</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Сохранено</translation>
  </message>
  <message>
   <source>Keeping…</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Сохранение…</translation>
  </message>
  <message>
   <source>{length} selected. Drag either end to change it.</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Выделено {length}. Границы можно перетаскивать.</translation>
  </message>
  <message>
   <source>Click to hear it. Drag with Shift to select, and press + or − to zoom.</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Щелчок — послушать, Shift и мышь — выделить, + и − — масштаб.</translation>
  </message>
  <message>
   <source>Scroll or drag to look back, and click to hear it.</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Прокрутите назад и щёлкните, чтобы послушать.</translation>
  </message>
  <message>
   <source>Try a scale, or a line of a song.</source>
   <extracomment>ui/sing/phrase_bar.py</extracomment>
   <translation>Попробуйте гамму или строчку из песни.</translation>
  </message>
  <message>
   <source>Record</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Записать</translation>
  </message>
  <message>
   <source>Nothing</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Ничего</translation>
  </message>
  <message>
   <source>Spectrogram</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Спектрограмма</translation>
  </message>
  <message>
   <source>Masking pattern</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Кривая маскировки</translation>
  </message>
  <message>
   <source>Behind the trace</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Фон за линией</translation>
  </message>
  <message>
   <source>Concert pitch A4</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Камертон (ля)</translation>
  </message>
  <message>
   <source>Minor keys</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Минор</translation>
  </message>
  <message>
   <source>Recording  {time}</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Запись  {time}</translation>
  </message>
  <message>
   <source>Nothing is written to disk until you keep or record it.</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation>Без вашей команды на диск ничего не пишется.</translation>
  </message>
  <message>
   <source>Staff</source>
   <extracomment>ui/staff/staff_view.py</extracomment>
   <translation>Нотный стан</translation>
  </message>
  <message>
   <source>First select a stretch of the trace that has no note.</source>
   <extracomment>ui/studio/keys.py</extracomment>
   <translation>Сначала выделите отрезок линии, на котором нет ноты.</translation>
  </message>
  <message>
   <source>Melogram</source>
   <extracomment>ui/studio/melogram.py</extracomment>
   <translation>Мелограмма</translation>
  </message>
  <message>
   <source>Mend the notes</source>
   <extracomment>ui/studio/mending.py</extracomment>
   <translation>Исправить ноты</translation>
  </message>
  <message>
   <source>The line is what the singer sang, and the bars are your targets. Drag a bar or its ends, or select a stretch to add a note or to delete all that it holds.</source>
   <extracomment>ui/studio/mending.py</extracomment>
   <translation>Линия — то, что спел исполнитель, а полоски — ваши ноты. Тяните полоску или её края либо выделите отрезок, чтобы добавить ноту или удалить всё, что в нём есть.</translation>
  </message>
  <message>
   <source>Split at the cursor (S)</source>
   <extracomment>ui/studio/note_buttons.py</extracomment>
   <translation>Разделить по курсору (S)</translation>
  </message>
  <message>
   <source>Merge with the next (M)</source>
   <extracomment>ui/studio/note_buttons.py</extracomment>
   <translation>Слить со следующей (M)</translation>
  </message>
  <message>
   <source>Make the selection a note (N)</source>
   <extracomment>ui/studio/note_buttons.py</extracomment>
   <translation>Сделать выделение нотой (N)</translation>
  </message>
  <message>
   <source>Delete the note, or all in the selection</source>
   <extracomment>ui/studio/note_buttons.py</extracomment>
   <translation>Удалить ноту или все ноты в выделении</translation>
  </message>
  <message>
   <source>Redo</source>
   <extracomment>ui/studio/note_buttons.py</extracomment>
   <translation>Вернуть</translation>
  </message>
  <message>
   <source>A file…</source>
   <extracomment>ui/studio/opening.py</extracomment>
   <translation>Файл…</translation>
  </message>
  <message>
   <source>Selection and grid</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Выделение и сетка</translation>
  </message>
  <message>
   <source>Scale and tuning</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Звукоряд и строй</translation>
  </message>
  <message>
   <source>Vowels</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Гласные</translation>
  </message>
  <message>
   <source>Compare two recordings</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Сравнение двух записей</translation>
  </message>
  <message>
   <source>Correct the notes</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Правка нот</translation>
  </message>
  <message>
   <source>Engines</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Алгоритмы</translation>
  </message>
  <message>
   <source>Solo and minus</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Соло и минусовка</translation>
  </message>
  <message>
   <source>Write it down</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Записать нотами</translation>
  </message>
  <message>
   <source>Open…</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Открыть…</translation>
  </message>
  <message>
   <source>Measure any recording</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Измерьте любую запись</translation>
  </message>
  <message>
   <source>Open a sound file or one of your takes, to see its pitch, scale and vowels.</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Откройте звуковой файл или свой дубль, чтобы увидеть высоту, звукоряд и гласные.</translation>
  </message>
  <message>
   <source>Tool</source>
   <extracomment>ui/studio/screen.py</extracomment>
   <translation>Инструмент</translation>
  </message>
  <message>
   <source>Choose a second recording, best of the same vowel and pitch.</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Выберите вторую запись, лучше с той же гласной и на той же высоте.</translation>
  </message>
  <message>
   <source>Harmonic levels</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Уровни гармоник</translation>
  </message>
  <message>
   <source>dB</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>дБ</translation>
  </message>
  <message>
   <source>Average spectrum</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Средний спектр</translation>
  </message>
  <message>
   <source>Hz</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Гц</translation>
  </message>
  <message>
   <source>Modulation</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Модуляция</translation>
  </message>
  <message>
   <source>Of loudness, in per cent</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Громкости, в процентах</translation>
  </message>
  <message>
   <source>Of pitch, in cents</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Высоты, в центах</translation>
  </message>
  <message>
   <source>The other recording is “{title}”.</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Вторая запись — «{title}».</translation>
  </message>
  <message>
   <source>This one</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Эта</translation>
  </message>
  <message>
   <source>The other</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Вторая</translation>
  </message>
  <message>
   <source>{level} dB</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>{level} дБ</translation>
  </message>
  <message>
   <source>Level of the other</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>Уровень второй</translation>
  </message>
  <message>
   <source>none found</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>не найдена</translation>
  </message>
  <message>
   <source>±{depth} at {hertz} Hz</source>
   <extracomment>ui/studio/tools/compare_tool.py</extracomment>
   <translation>±{depth} при {hertz} Гц</translation>
  </message>
  <message>
   <source>Engine</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Алгоритм</translation>
  </message>
  <message>
   <source>kernels, weighted</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>kernels, с весом</translation>
  </message>
  <message>
   <source>Reference track…</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Эталонный трек…</translation>
  </message>
  <message>
   <source>Remove the reference</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Убрать эталон</translation>
  </message>
  <message>
   <source>Open a table of times and frequencies to rate the engines by it.</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Откройте таблицу времени и частот, чтобы оценить по ней алгоритмы.</translation>
  </message>
  <message>
   <source>Lay others over it</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Наложить другие</translation>
  </message>
  <message>
   <source>Opening {name}…</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Открываем {name}…</translation>
  </message>
  <message>
   <source>Open a reference track</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Открыть эталонный трек</translation>
  </message>
  <message>
   <source>Listening with {engine}…</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Слушаем алгоритмом {engine}…</translation>
  </message>
  <message>
   <source>Gross errors</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Грубые ошибки</translation>
  </message>
  <message>
   <source>Fine error</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Малая ошибка</translation>
  </message>
  <message>
   <source>Voicing errors</source>
   <extracomment>ui/studio/tools/engine_tool.py</extracomment>
   <translation>Ошибки «тон/шум»</translation>
  </message>
  <message>
   <source>None: a lone voice</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Нет: один голос</translation>
  </message>
  <message>
   <source>Flat</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Ровный</translation>
  </message>
  <message>
   <source>Linear</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Линейный</translation>
  </message>
  <message>
   <source>Linear, cut off</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Линейный, срез</translation>
  </message>
  <message>
   <source>Weight</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Вес</translation>
  </message>
  <message>
   <source>Cut-off</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Срез</translation>
  </message>
  <message>
   <source>kHz</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>кГц</translation>
  </message>
  <message>
   <source>Degree</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Степень</translation>
  </message>
  <message>
   <source>Neighbouring bins on each side of a harmonic</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Число соседних отсчётов спектра с каждой стороны гармоники</translation>
  </message>
  <message>
   <source>Harmonics</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Гармоники</translation>
  </message>
  <message>
   <source>All</source>
   <extracomment>ui/studio/tools/kernel_fields.py</extracomment>
   <translation>Все</translation>
  </message>
  <message>
   <source>Semitones</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Полутоны</translation>
  </message>
  <message>
   <source>Equal steps</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Равные ступени</translation>
  </message>
  <message>
   <source>Overtone series</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Обертоновый ряд</translation>
  </message>
  <message>
   <source>Scala file</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Файл Scala</translation>
  </message>
  <message>
   <source>Grid</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Сетка</translation>
  </message>
  <message>
   <source>Open a Scala file…</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Открыть файл Scala…</translation>
  </message>
  <message>
   <source>Steps an octave</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Ступеней в октаве</translation>
  </message>
  <message>
   <source>Cents from A4</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Центов от A4</translation>
  </message>
  <message>
   <source>Fundamental, Hz</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>Основной тон, Гц</translation>
  </message>
  <message>
   <source>First degree, Hz</source>
   <extracomment>ui/studio/tools/line_tool.py</extracomment>
   <translation>I ступень, Гц</translation>
  </message>
  <message>
   <source>Back to the notes as found</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Сбросить правки</translation>
  </message>
  <message>
   <source>Rate the found notes against</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Сверить найденные ноты</translation>
  </message>
  <message>
   <source>Save as an exercise</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Сохранить как упражнение</translation>
  </message>
  <message>
   <source>Save as a reference…</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Сохранить как эталон…</translation>
  </message>
  <message>
   <source>Saving…</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Сохраняем…</translation>
  </message>
  <message>
   <source>There are no notes to save.</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Нет нот для сохранения.</translation>
  </message>
  <message>
   <source>Click a note, then drag it or its ends. The arrow keys work too.</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Выберите ноту и тяните её или её края. Можно и клавишами со стрелками.</translation>
  </message>
  <message>
   <source>{note}, from {start} to {end} s. Corrections are kept as you make them.</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>{note}, от {start} до {end} с. Правки сохраняются сразу.</translation>
  </message>
  <message>
   <source>Save as a reference</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Сохранить как эталон</translation>
  </message>
  <message>
   <source>Open reference notes</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Открыть эталонные ноты</translation>
  </message>
  <message>
   <source>My corrections</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Мои правки</translation>
  </message>
  <message>
   <source>Boundaries found</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Найдено границ</translation>
  </message>
  <message>
   <source>Missed (dashed)</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Пропущено (штрихи)</translation>
  </message>
  <message>
   <source>Extra (dotted)</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>Лишние (точки)</translation>
  </message>
  <message>
   <source>F-measure</source>
   <extracomment>ui/studio/tools/note_tool.py</extracomment>
   <translation>F-мера</translation>
  </message>
  <message>
   <source>reference</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>эталон</translation>
  </message>
  <message>
   <source>Selection</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Выделение</translation>
  </message>
  <message>
   <source>Save the picture…</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Сохранить картинку…</translation>
  </message>
  <message>
   <source>Nothing is sung in the selection.</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>В выделенном отрезке нет пения.</translation>
  </message>
  <message>
   <source>Drag across the picture to measure a stretch of it.</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Проведите мышью по графику, чтобы измерить отрезок.</translation>
  </message>
  <message>
   <source>Mean pitch</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Средняя высота</translation>
  </message>
  <message>
   <source>Frequency</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Частота</translation>
  </message>
  <message>
   <source>{hertz} Hz</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>{hertz} Гц</translation>
  </message>
  <message>
   <source>Spread</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Разброс</translation>
  </message>
  <message>
   <source>Interval</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Интервал</translation>
  </message>
  <message>
   <source>Glide rate</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Скорость глиссандо</translation>
  </message>
  <message>
   <source>{cents} cents/s</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>{cents} ц./с</translation>
  </message>
  <message>
   <source>As on the screen</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Как на экране</translation>
  </message>
  <message>
   <source>Trace and grid for print</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Линия и сетка для печати</translation>
  </message>
  <message>
   <source>Trace and grid as a drawing</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Линия и сетка, векторный рисунок</translation>
  </message>
  <message>
   <source>Save the picture</source>
   <extracomment>ui/studio/tools/picture_tool.py</extracomment>
   <translation>Сохранить картинку</translation>
  </message>
  <message>
   <source>Histogram of pitch</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Гистограмма высот</translation>
  </message>
  <message>
   <source>Seconds</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Секунды</translation>
  </message>
  <message>
   <source>Spectrum of the histogram</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Спектр гистограммы</translation>
  </message>
  <message>
   <source>Step, cents</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Шаг, центы</translation>
  </message>
  <message>
   <source>Strength, %</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Сила, %</translation>
  </message>
  <message>
   <source>Set the grid to it</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Настроить сетку</translation>
  </message>
  <message>
   <source>Peaks</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Пики</translation>
  </message>
  <message>
   <source>It takes at least three held pitches to find a step.</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Чтобы найти шаг, нужны хотя бы три выдержанных звука разной высоты.</translation>
  </message>
  <message>
   <source>No step stands out, so this one could be chance.</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Ни один шаг не выделяется, так что этот может быть случайным.</translation>
  </message>
  <message>
   <source>Equal step</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Равный шаг</translation>
  </message>
  <message>
   <source>Offset from A4</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Сдвиг от A4</translation>
  </message>
  <message>
   <source>Adherence</source>
   <extracomment>ui/studio/tools/scale_tool.py</extracomment>
   <translation>Соответствие</translation>
  </message>
  <message>
   <source>Sing this song</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Спеть эту песню</translation>
  </message>
  <message>
   <source>The solo line becomes the notes, and the band becomes the backing.</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Сольная партия станет нотами, а сопровождение — минусовкой.</translation>
  </message>
  <message>
   <source>Make an exercise</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Создать упражнение</translation>
  </message>
  <message>
   <source>Two sound files</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Два звуковых файла</translation>
  </message>
  <message>
   <source>The minus is the song without its soloist, who is saved beside it.</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Минусовка — это песня без солиста; его голос сохраняется рядом.</translation>
  </message>
  <message>
   <source>Save solo and minus…</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Сохранить соло и минус…</translation>
  </message>
  <message>
   <source>Good enough to practise with: the voice is turned down, not gone.</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Для занятий подойдёт: голос приглушён, но не убран совсем.</translation>
  </message>
  <message>
   <source>Finding the solo line…</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Ищем сольную партию…</translation>
  </message>
  <message>
   <source>Saved {solo} and {minus}.</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Сохранены {solo} и {minus}.</translation>
  </message>
  <message>
   <source>Open the soloist</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Открыть соло</translation>
  </message>
  <message>
   <source>Save the minus track</source>
   <extracomment>ui/studio/tools/song_tool.py</extracomment>
   <translation>Сохранить минусовку</translation>
  </message>
  <message>
   <source>Tables</source>
   <extracomment>ui/studio/tools/tool.py</extracomment>
   <translation>Таблицы</translation>
  </message>
  <message>
   <source>“{title}” is now among your exercises.</source>
   <extracomment>ui/studio/tools/tool.py</extracomment>
   <translation>«{title}» теперь среди ваших упражнений.</translation>
  </message>
  <message>
   <source>{cents} cents</source>
   <extracomment>ui/studio/tools/tool.py</extracomment>
   <translation>{cents} ц.</translation>
  </message>
  <message>
   <source>Extent, in cents each way</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Размах в центах в каждую сторону</translation>
  </message>
  <message>
   <source>Regularity</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Ровность</translation>
  </message>
  <message>
   <source>Vibrato of each note</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Вибрато каждой ноты</translation>
  </message>
  <message>
   <source>Hz is the rate, ± the extent in cents each way, and % the regularity.</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Гц — частота, ± — размах в центах в каждую сторону, % — ровность.</translation>
  </message>
  <message>
   <source>{some} of {all}</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>{some} из {all}</translation>
  </message>
  <message>
   <source>Notes with vibrato</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Нот с вибрато</translation>
  </message>
  <message>
   <source>Usual rate</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Обычная частота</translation>
  </message>
  <message>
   <source>Usual extent</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Обычный размах</translation>
  </message>
  <message>
   <source>Usual regularity</source>
   <extracomment>ui/studio/tools/vibrato_tool.py</extracomment>
   <translation>Обычная ровность</translation>
  </message>
  <message>
   <source>Vowel chart</source>
   <extracomment>ui/studio/tools/vowel_tool.py</extracomment>
   <translation>Карта гласных</translation>
  </message>
  <message>
   <source>F2, Hz</source>
   <extracomment>ui/studio/tools/vowel_tool.py</extracomment>
   <translation>F2, Гц</translation>
  </message>
  <message>
   <source>F1, Hz</source>
   <extracomment>ui/studio/tools/vowel_tool.py</extracomment>
   <translation>F1, Гц</translation>
  </message>
  <message>
   <source>Live from the microphone</source>
   <extracomment>ui/studio/tools/vowel_tool.py</extracomment>
   <translation>Прямо с микрофона</translation>
  </message>
  <message>
   <source>Each dot is a note. Click a note in the picture to name it.</source>
   <extracomment>ui/studio/tools/vowel_tool.py</extracomment>
   <translation>Каждая точка — нота. Выберите ноту на графике, чтобы узнать её гласную.</translation>
  </message>
  <message>
   <source>Open a recording, or tick the box and sing.</source>
   <extracomment>ui/studio/tools/vowel_tool.py</extracomment>
   <translation>Откройте запись или поставьте флажок и пойте.</translation>
  </message>
  <message>
   <source>Hold a vowel on a comfortable note below G4.</source>
   <extracomment>ui/studio/tools/vowel_tool.py</extracomment>
   <translation>Потяните гласную на удобной ноте ниже соль первой октавы.</translation>
  </message>
  <message>
   <source>Zoom out</source>
   <extracomment>ui/studio/transport.py</extracomment>
   <translation>Отдалить</translation>
  </message>
  <message>
   <source>Zoom in</source>
   <extracomment>ui/studio/transport.py</extracomment>
   <translation>Приблизить</translation>
  </message>
  <message>
   <source>Fit the selection, or the whole recording</source>
   <extracomment>ui/studio/transport.py</extracomment>
   <translation>Показать выделение или всю запись</translation>
  </message>
  <message>
   <source>No speakers were found. Choose them in Settings.</source>
   <extracomment>ui/studio/transport.py</extracomment>
   <translation>Колонки не найдены. Выберите их в «Настройках».</translation>
  </message>
  <message>
   <source>Waveform overview</source>
   <extracomment>ui/studio/waveform.py</extracomment>
   <translation>Обзор звуковой волны</translation>
  </message>
  <message>
   <source>The notes are as you last corrected them.</source>
   <extracomment>ui/studio/workbench.py</extracomment>
   <translation>Ноты показаны с вашими последними правками.</translation>
  </message>
  <message>
   <source>Time held</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Длительность</translation>
  </message>
  <message>
   <source>Check my voice</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Проверить голос</translation>
  </message>
  <message>
   <source>A guide for practice, not a medical test.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Это ориентир для занятий, а не медицинский тест.</translation>
  </message>
  <message>
   <source>Voice check</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Проверка голоса</translation>
  </message>
  <message>
   <source>Worse than usual</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Хуже обычного</translation>
  </message>
  <message>
   <source>The voice check needs a microphone.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Для проверки голоса нужен микрофон.</translation>
  </message>
  <message>
   <source>Now</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Сейчас</translation>
  </message>
  <message>
   <source>Usual</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Обычно</translation>
  </message>
  <message>
   <source>Hold “ah” on an easy note, without vibrato, until the bar fills.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>Тяните «а» на удобной ноте без вибрато, пока полоска не заполнится.</translation>
  </message>
  <message>
   <source>After the piano, hold “ah” on {note}, your usual note, until the bar fills.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation>После фортепиано тяните «а» на своей обычной ноте {note}, пока полоска не заполнится.</translation>
  </message>
  <message>
   <source>{purpose}: step {number} of {count}</source>
   <extracomment>ui/today/run.py</extracomment>
   <translation>{purpose}: шаг {number} из {count}</translation>
  </message>
  <message>
   <source>Set by your teacher in “{title}”.</source>
   <extracomment>ui/today/run.py</extracomment>
   <translation>Из задания педагога «{title}».</translation>
  </message>
  <message>
   <source>Set by your teacher in “{title}”, for {day}.</source>
   <extracomment>ui/today/run.py</extracomment>
   <translation>Из задания педагога «{title}» (срок — {day}).</translation>
  </message>
  <message>
   <source>Minutes to practise</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Сколько минут заниматься</translation>
  </message>
  <message>
   <source>Start</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Начать</translation>
  </message>
  <message>
   <source>Making your plan…</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Составляем план…</translation>
  </message>
  <message>
   <source>Today's plan</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>План на сегодня</translation>
  </message>
  <message>
   <source>What the coach hears</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Что слышит наставник</translation>
  </message>
  <message>
   <source>Paused at step {number} of {count}. Press Space to go on.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Пауза на шаге {number} из {count}. Чтобы продолжить, нажмите пробел.</translation>
  </message>
  <message>
   <source>It begins from your own note, with no clock and no score.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Он начинается с вашей собственной ноты, без спешки и без оценок.</translation>
  </message>
  <message>
   <source>Go straight to the exercises</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Сразу к упражнениям</translation>
  </message>
  <message>
   <source>Set your range, and each exercise will come in a key that suits you.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Задайте диапазон, и каждое упражнение будет в удобной для вас тональности.</translation>
  </message>
  <message>
   <source>Set my range</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Задать диапазон</translation>
  </message>
  <message numerus="yes">
   <source>You sang {n} takes, with an average score of {mean:.0f}.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>
    <numerusform>Вы спели {n} дубль, средний балл — {mean:.0f}.</numerusform>
    <numerusform>Вы спели {n} дубля, средний балл — {mean:.0f}.</numerusform>
    <numerusform>Вы спели {n} дублей, средний балл — {mean:.0f}.</numerusform>
   </translation>
  </message>
  <message>
   <source>See the takes</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Посмотреть дубли</translation>
  </message>
  <message>
   <source>A lesson first, and then the exercises. Press Space to start.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Сначала урок, потом упражнения. Нажмите пробел, чтобы начать.</translation>
  </message>
  <message numerus="yes">
   <source>{n} exercises, hands-free. Press Space to start.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>
    <numerusform>{n} упражнение подряд. Чтобы начать, нажмите пробел.</numerusform>
    <numerusform>{n} упражнения подряд. Чтобы начать, нажмите пробел.</numerusform>
    <numerusform>{n} упражнений подряд. Чтобы начать, нажмите пробел.</numerusform>
   </translation>
  </message>
  <message>
   <source>No weak spot stands out in your recent takes.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>В последних дублях явных слабых мест нет.</translation>
  </message>
  <message>
   <source>Nothing so far. After a few takes, any habit that keeps coming back is named here.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation>Пока ничего. После нескольких дублей здесь появятся ошибки, которые повторяются.</translation>
  </message>
  <message>
   <source>{name} is already there. Replace it?</source>
   <extracomment>ui/widgets/file_dialogs.py</extracomment>
   <translation>Файл {name} уже есть. Заменить его?</translation>
  </message>
  <message>
   <source>Replace</source>
   <extracomment>ui/widgets/file_dialogs.py</extracomment>
   <translation>Заменить</translation>
  </message>
  <message>
   <source>Recordings</source>
   <extracomment>ui/widgets/file_dialogs.py</extracomment>
   <translation>Записи</translation>
  </message>
  <message>
   <source>Dismiss</source>
   <extracomment>ui/widgets/messages.py</extracomment>
   <translation>Скрыть</translation>
  </message>
  <message>
   <source>Microphone level</source>
   <extracomment>ui/widgets/meter.py</extracomment>
   <translation>Уровень микрофона</translation>
  </message>
  <message>
   <source>This is the built-in singer, not your microphone.</source>
   <extracomment>ui/widgets/microphone.py</extracomment>
   <translation>Это встроенный певец, а не ваш микрофон.</translation>
  </message>
  <message>
   <source>End the demonstration</source>
   <extracomment>ui/widgets/microphone.py</extracomment>
   <translation>Закончить показ</translation>
  </message>
  <message>
   <source>Note names</source>
   <extracomment>ui/widgets/preferences.py</extracomment>
   <translation>Названия нот</translation>
  </message>
  <message>
   <source>La-based</source>
   <extracomment>ui/widgets/preferences.py</extracomment>
   <translation>От ля</translation>
  </message>
  <message>
   <source>Do-based</source>
   <extracomment>ui/widgets/preferences.py</extracomment>
   <translation>От до</translation>
  </message>
  <message>
   <source>Tuning of A4</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Частота ля</translation>
  </message>
  <message>
   <source>Note names under the notes</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Названия под нотами</translation>
  </message>
  <message>
   <source>Sheet music (PDF)</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Ноты (PDF)</translation>
  </message>
  <message>
   <source>Table of notes (CSV)</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Таблица нот (CSV)</translation>
  </message>
  <message>
   <source>Pitch and level of each frame (CSV)</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Высота и уровень по кадрам (CSV)</translation>
  </message>
  <message>
   <source>Kind of file</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Тип файла</translation>
  </message>
  <message>
   <source>Save…</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Сохранить…</translation>
  </message>
  <message>
   <source>Add to library</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>В библиотеку</translation>
  </message>
  <message>
   <source>Estimate again</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Определить заново</translation>
  </message>
  <message>
   <source>Key, time, tempo and tuning are estimated. Change any that you know.</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Тональность, размер, темп и строй определены на слух. Исправьте то, что знаете точно.</translation>
  </message>
  <message>
   <source>Table (*.csv)</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Таблица (*.csv)</translation>
  </message>
  <message>
   <source>It is now in the library, under My music.</source>
   <extracomment>ui/widgets/transcript_dialog.py</extracomment>
   <translation>Добавлено в библиотеку, в раздел «Моя музыка».</translation>
  </message>
  <message>
   <source>Sung note</source>
   <extracomment>ui/widgets/tuner.py</extracomment>
   <translation>Спетая нота</translation>
  </message>
  <message>
   <source>Aim for {note}</source>
   <extracomment>ui/widgets/tuner.py</extracomment>
   <translation>Нужна {note}</translation>
  </message>
  <message>
   <source>You sing {note}</source>
   <extracomment>ui/widgets/tuner.py</extracomment>
   <translation>Вы поёте {note}</translation>
  </message>
  <message>
   <source>flat</source>
   <extracomment>ui/widgets/tuner.py</extracomment>
   <translation>низко</translation>
  </message>
  <message>
   <source>sharp</source>
   <extracomment>ui/widgets/tuner.py</extracomment>
   <translation>высоко</translation>
  </message>
  <message>
   <source>Open a score, a recording or an assignment</source>
   <extracomment>ui/window.py</extracomment>
   <translation>Открыть ноты, запись или задание</translation>
  </message>
  <message>
   <source>A grid needs more than 0 and at most 1200 steps an octave.</source>
   <extracomment>voice/grids.py</extracomment>
   <translation>Ступеней в октаве должно быть больше 0 и не больше 1200.</translation>
  </message>
  <message>
   <source>{steps} equal steps</source>
   <extracomment>voice/grids.py</extracomment>
   <translation>Равных ступеней: {steps}</translation>
  </message>
  <message>
   <source>No held note was heard. Hold one “ah” for three seconds.</source>
   <extracomment>voice/quality.py</extracomment>
   <translation>Выдержанной ноты не слышно. Потяните «а» три секунды.</translation>
  </message>
  <message>
   <source>That was too loud for the microphone. Move back a little.</source>
   <extracomment>voice/quality.py</extracomment>
   <translation>Слишком громко для микрофона. Немного отодвиньтесь.</translation>
  </message>
  <message>
   <source>No held note was heard.</source>
   <extracomment>voice/retune.py</extracomment>
   <translation>Протяжной ноты не слышно.</translation>
  </message>
  <message>
   <source>l, m or n</source>
   <extracomment>voice/vowels.py</extracomment>
   <translation>л, м или н</translation>
  </message>
  <message>
   <source>too high to tell</source>
   <extracomment>voice/vowels.py</extracomment>
   <translation>слишком высоко</translation>
  </message>
  <message>
   <source>Breath, humming and lip trills</source>
   <extracomment>course</extracomment>
   <translation>Дыхание, мычание, трель</translation>
  </message>
  <message>
   <source>Gentle hum</source>
   <extracomment>course</extracomment>
   <translation>Мягкое мычание</translation>
  </message>
  <message>
   <source>Lips closed and jaw loose: feel the buzz at the front of your face.</source>
   <extracomment>course</extracomment>
   <translation>Губы сомкнуты, челюсть свободна: почувствуйте вибрацию в «маске».</translation>
  </message>
  <message>
   <source>The long hiss</source>
   <extracomment>course</extracomment>
   <translation>Долгое «с-с-с»</translation>
  </message>
  <message>
   <source>Breathe in silently in each rest, and let the air out on an even “sss”.</source>
   <extracomment>course</extracomment>
   <translation>В каждой паузе бесшумно вдыхайте и выпускайте воздух на ровном «с-с-с».</translation>
  </message>
  <message>
   <source>One steady breath</source>
   <extracomment>course</extracomment>
   <translation>На одном ровном дыхании</translation>
  </message>
  <message>
   <source>Breathe low in the rest, then spend the air evenly to the very end.</source>
   <extracomment>course</extracomment>
   <translation>В паузе возьмите низкое дыхание и расходуйте его ровно до самого конца.</translation>
  </message>
  <message>
   <source>Breath pulses</source>
   <extracomment>course</extracomment>
   <translation>Толчки дыхания</translation>
  </message>
  <message>
   <source>Bounce each short note from the waist, and keep the throat out of it.</source>
   <extracomment>course</extracomment>
   <translation>Подталкивайте каждую короткую ноту диафрагмой, не напрягая горло.</translation>
  </message>
  <message>
   <source>Hum down five notes</source>
   <extracomment>course</extracomment>
   <translation>Пять нот вниз с закрытым ртом</translation>
  </message>
  <message>
   <source>Start lightly, and carry the same buzz down to the last note.</source>
   <extracomment>course</extracomment>
   <translation>Начните легко и сохраните ту же вибрацию до последней ноты.</translation>
  </message>
  <message>
   <source>From hum to vowel</source>
   <extracomment>course</extracomment>
   <translation>От мычания к гласной</translation>
  </message>
  <message>
   <source>Open from the hum into “ah” without losing the buzz or the pitch.</source>
   <extracomment>course</extracomment>
   <translation>Перейдите с «м» на «а», не теряя ни резонанса, ни высоты.</translation>
  </message>
  <message>
   <source>Lip trill</source>
   <extracomment>course</extracomment>
   <translation>Трель губами</translation>
  </message>
  <message>
   <source>Let loose lips flutter on an even stream of air, up and down.</source>
   <extracomment>course</extracomment>
   <translation>Пусть свободные губы вибрируют на ровной струе воздуха, вверх и вниз.</translation>
  </message>
  <message>
   <source>Lip trill on a slide</source>
   <extracomment>course</extracomment>
   <translation>Трель губами на глиссандо</translation>
  </message>
  <message>
   <source>Keep the flutter going while you glide up a fifth and back.</source>
   <extracomment>course</extracomment>
   <translation>Не прерывайте трель, скользя на квинту вверх и обратно.</translation>
  </message>
  <message>
   <source>A long phrase on one breath</source>
   <extracomment>course</extracomment>
   <translation>Длинная фраза на одном дыхании</translation>
  </message>
  <message>
   <source>Save air at the start, so that the last note is as full as the first.</source>
   <extracomment>course</extracomment>
   <translation>Берегите воздух вначале, чтобы последняя нота звучала так же полно, как первая.</translation>
  </message>
  <message>
   <source>Matching and holding a pitch</source>
   <extracomment>course</extracomment>
   <translation>Взять и удержать ноту</translation>
  </message>
  <message>
   <source>Match one note</source>
   <extracomment>course</extracomment>
   <translation>Повторите одну ноту</translation>
  </message>
  <message>
   <source>Hear the note in your head first, then land on it without sliding.</source>
   <extracomment>course</extracomment>
   <translation>Сначала услышьте ноту внутренним слухом, затем возьмите её без подъезда.</translation>
  </message>
  <message>
   <source>Match three notes</source>
   <extracomment>course</extracomment>
   <translation>Повторите три ноты</translation>
  </message>
  <message>
   <source>Use each rest to imagine the next pitch before you sing it.</source>
   <extracomment>course</extracomment>
   <translation>В каждой паузе представьте следующую ноту, прежде чем её спеть.</translation>
  </message>
  <message>
   <source>Hold one note</source>
   <extracomment>course</extracomment>
   <translation>Выдержанная нота</translation>
  </message>
  <message>
   <source>Keep the line level for eight beats, above all as the breath runs low.</source>
   <extracomment>course</extracomment>
   <translation>Держите линию ровно восемь долей, особенно когда дыхание на исходе.</translation>
  </message>
  <message>
   <source>Five vowels on one note</source>
   <extracomment>course</extracomment>
   <translation>Пять гласных на одной ноте</translation>
  </message>
  <message>
   <source>Change the vowel, and let nothing else move.</source>
   <extracomment>course</extracomment>
   <translation>Меняйте только гласную, а всё остальное оставьте на месте.</translation>
  </message>
  <message>
   <source>Crescendo on one note</source>
   <extracomment>course</extracomment>
   <translation>Крещендо на одной ноте</translation>
  </message>
  <message>
   <source>Grow from soft to full without going sharp.</source>
   <extracomment>course</extracomment>
   <translation>Усиливайте звук от тихого до полного, не завышая.</translation>
  </message>
  <message>
   <source>Decrescendo on one note</source>
   <extracomment>course</extracomment>
   <translation>Диминуэндо на одной ноте</translation>
  </message>
  <message>
   <source>Fade from full to soft without going flat.</source>
   <extracomment>course</extracomment>
   <translation>Ослабляйте звук от полного до тихого, не занижая.</translation>
  </message>
  <message>
   <source>Swell and fade</source>
   <extracomment>course</extracomment>
   <translation>Филировка звука</translation>
  </message>
  <message>
   <source>The messa di voce: grow for a bar and fade for a bar, on one steady pitch.</source>
   <extracomment>course</extracomment>
   <translation>Messa di voce: такт усиливайте звук и такт ослабляйте, не меняя высоты.</translation>
  </message>
  <message>
   <source>Five-note scales</source>
   <extracomment>course</extracomment>
   <translation>Пятиступенные гаммы</translation>
  </message>
  <message>
   <source>Three notes</source>
   <extracomment>course</extracomment>
   <translation>Три ноты</translation>
  </message>
  <message>
   <source>Make both steps wide enough, and come home to the same first note.</source>
   <extracomment>course</extracomment>
   <translation>Пойте обе секунды достаточно широко и вернитесь точно на первую ноту.</translation>
  </message>
  <message>
   <source>Five-note scale</source>
   <extracomment>course</extracomment>
   <translation>Гамма из пяти нот</translation>
  </message>
  <message>
   <source>Sing five even steps up and down, each in the middle of its note.</source>
   <extracomment>course</extracomment>
   <translation>Спойте пять ступеней вверх и вниз, ровно и чисто.</translation>
  </message>
  <message>
   <source>Five notes from the top</source>
   <extracomment>course</extracomment>
   <translation>Пять нот сверху</translation>
  </message>
  <message>
   <source>Keep the steps small on the way down, so that you do not end flat.</source>
   <extracomment>course</extracomment>
   <translation>Спускайтесь небольшими шагами, чтобы не занизить в конце.</translation>
  </message>
  <message>
   <source>Five notes, legato</source>
   <extracomment>course</extracomment>
   <translation>Пять нот легато</translation>
  </message>
  <message>
   <source>Join the notes on one vowel, with no “h” and no slide between them.</source>
   <extracomment>course</extracomment>
   <translation>Свяжите ноты на одной гласной, без придыхания и подъездов.</translation>
  </message>
  <message>
   <source>Five notes, staccato</source>
   <extracomment>course</extracomment>
   <translation>Пять нот стаккато</translation>
  </message>
  <message>
   <source>Touch each note lightly, and have it in tune from the first instant.</source>
   <extracomment>course</extracomment>
   <translation>Касайтесь каждой ноты легко и чисто с первого же мгновения.</translation>
  </message>
  <message>
   <source>Staccato, then legato</source>
   <extracomment>course</extracomment>
   <translation>Стаккато, затем легато</translation>
  </message>
  <message>
   <source>Place the notes one by one, then join the very same pitches.</source>
   <extracomment>course</extracomment>
   <translation>Возьмите ноты по одной, затем свяжите те же самые звуки.</translation>
  </message>
  <message>
   <source>Five notes in minor</source>
   <extracomment>course</extracomment>
   <translation>Пять нот в миноре</translation>
  </message>
  <message>
   <source>Hear how the lower third note changes the colour.</source>
   <extracomment>course</extracomment>
   <translation>Послушайте, как низкая третья ступень меняет окраску.</translation>
  </message>
  <message>
   <source>The growing scale</source>
   <extracomment>course</extracomment>
   <translation>Растущая гамма</translation>
  </message>
  <message>
   <source>Go one note further each time, and return to an unchanged first note.</source>
   <extracomment>course</extracomment>
   <translation>Каждый раз идите на ступень дальше и возвращайтесь на ту же первую ноту.</translation>
  </message>
  <message>
   <source>Climbing warm-ups</source>
   <extracomment>course</extracomment>
   <translation>Распевки по полутонам</translation>
  </message>
  <message>
   <source>Climbing hum</source>
   <extracomment>course</extracomment>
   <translation>Мычание по полутонам</translation>
  </message>
  <message>
   <source>Hum three easy notes, a semitone higher after each chord.</source>
   <extracomment>course</extracomment>
   <translation>Пойте три удобные ноты с закрытым ртом, после каждого аккорда на полутон выше.</translation>
  </message>
  <message>
   <source>Climbing lip trill</source>
   <extracomment>course</extracomment>
   <translation>Трель губами по полутонам</translation>
  </message>
  <message>
   <source>Let the air do the work as the pattern rises.</source>
   <extracomment>course</extracomment>
   <translation>Распевка поднимается, а работает пусть дыхание.</translation>
  </message>
  <message>
   <source>Climbing five notes</source>
   <extracomment>course</extracomment>
   <translation>Пять нот по полутонам</translation>
  </message>
  <message>
   <source>Keep the top note as easy as the first, in every key.</source>
   <extracomment>course</extracomment>
   <translation>В каждой тональности верхняя нота должна звучать так же легко, как первая.</translation>
  </message>
  <message>
   <source>Climbing triad</source>
   <extracomment>course</extracomment>
   <translation>Трезвучие по полутонам</translation>
  </message>
  <message>
   <source>Keep the sound bright and forward as the chord moves up.</source>
   <extracomment>course</extracomment>
   <translation>Аккорд поднимается, а звук остаётся светлым и близким.</translation>
  </message>
  <message>
   <source>Down from the fifth</source>
   <extracomment>course</extracomment>
   <translation>Вниз от квинты</translation>
  </message>
  <message>
   <source>Start each round lightly from above, and bring that lightness down.</source>
   <extracomment>course</extracomment>
   <translation>Каждый раз начинайте легко, сверху, и несите эту лёгкость вниз.</translation>
  </message>
  <message>
   <source>Climbing staccato</source>
   <extracomment>course</extracomment>
   <translation>Стаккато по полутонам</translation>
  </message>
  <message>
   <source>Laugh the notes out, small and exact.</source>
   <extracomment>course</extracomment>
   <translation>Пойте, будто смеётесь: коротко и точно.</translation>
  </message>
  <message>
   <source>Climbing octave arpeggio</source>
   <extracomment>course</extracomment>
   <translation>Октавное арпеджио по полутонам</translation>
  </message>
  <message>
   <source>Drop the jaw for the top note, and do not push.</source>
   <extracomment>course</extracomment>
   <translation>На верхней ноте опустите челюсть и не форсируйте.</translation>
  </message>
  <message>
   <source>Cool-downs</source>
   <extracomment>course</extracomment>
   <translation>Заминка для голоса</translation>
  </message>
  <message>
   <source>Falling hum</source>
   <extracomment>course</extracomment>
   <translation>Мычание вниз</translation>
  </message>
  <message>
   <source>Hum softly downward, and let the voice come to rest.</source>
   <extracomment>course</extracomment>
   <translation>Тихо спускайтесь с закрытым ртом и дайте голосу успокоиться.</translation>
  </message>
  <message>
   <source>Sighs</source>
   <extracomment>course</extracomment>
   <translation>Вздохи</translation>
  </message>
  <message>
   <source>Slide down as on a contented sigh.</source>
   <extracomment>course</extracomment>
   <translation>Скользите вниз, как при довольном вздохе.</translation>
  </message>
  <message>
   <source>Soft lip trill</source>
   <extracomment>course</extracomment>
   <translation>Тихая трель губами</translation>
  </message>
  <message>
   <source>Loosen the lips and the throat with very little air.</source>
   <extracomment>course</extracomment>
   <translation>Освободите губы и горло на совсем лёгком выдохе.</translation>
  </message>
  <message>
   <source>Back to the speaking voice</source>
   <extracomment>course</extracomment>
   <translation>Возврат к речевому голосу</translation>
  </message>
  <message>
   <source>End quietly on easy, low notes.</source>
   <extracomment>course</extracomment>
   <translation>Закончите тихо, на удобных низких нотах.</translation>
  </message>
  <message>
   <source>Rhythm groups</source>
   <extracomment>course</extracomment>
   <translation>Ритмические группы</translation>
  </message>
  <message>
   <source>Beats and half beats</source>
   <extracomment>course</extracomment>
   <translation>Четверти и восьмые</translation>
  </message>
  <message>
   <source>Speak the rhythm exactly with the click.</source>
   <extracomment>course</extracomment>
   <translation>Проговорите ритм точно под метроном.</translation>
  </message>
  <message>
   <source>Long notes and rests</source>
   <extracomment>course</extracomment>
   <translation>Долгие ноты и паузы</translation>
  </message>
  <message>
   <source>Give every note its full length, and every rest its silence.</source>
   <extracomment>course</extracomment>
   <translation>Выдерживайте полностью каждую ноту и каждую паузу.</translation>
  </message>
  <message>
   <source>Wait out the dot, and let the short note lead to the next beat.</source>
   <extracomment>course</extracomment>
   <translation>Выдержите точку, а короткую ноту ведите к следующей доле.</translation>
  </message>
  <message>
   <source>Three in a bar</source>
   <extracomment>course</extracomment>
   <translation>Трёхдольный размер</translation>
  </message>
  <message>
   <source>Lean on the first beat, and come in on the upbeat in time.</source>
   <extracomment>course</extracomment>
   <translation>Опирайтесь на сильную долю и вовремя вступайте из затакта.</translation>
  </message>
  <message>
   <source>Four to a beat</source>
   <extracomment>course</extracomment>
   <translation>Шестнадцатые</translation>
  </message>
  <message>
   <source>Keep the quick notes even, and do not hurry the slow ones after them.</source>
   <extracomment>course</extracomment>
   <translation>Пойте быстрые ноты ровно и не торопите долгие после них.</translation>
  </message>
  <message>
   <source>Triplets</source>
   <extracomment>course</extracomment>
   <translation>Триоли</translation>
  </message>
  <message>
   <source>Fit three equal notes into a beat, then two.</source>
   <extracomment>course</extracomment>
   <translation>Уложите в долю три равные ноты, затем две.</translation>
  </message>
  <message>
   <source>Six-eight time</source>
   <extracomment>course</extracomment>
   <translation>Размер шесть восьмых</translation>
  </message>
  <message>
   <source>Feel two swinging beats in a bar, each divided in three.</source>
   <extracomment>course</extracomment>
   <translation>Почувствуйте в такте две покачивающиеся доли, по три восьмых в каждой.</translation>
  </message>
  <message>
   <source>Syncopation</source>
   <extracomment>course</extracomment>
   <translation>Синкопы</translation>
  </message>
  <message>
   <source>Sing between the beats while the pulse stays steady inside you.</source>
   <extracomment>course</extracomment>
   <translation>Пойте между долями, сохраняя ровный внутренний пульс.</translation>
  </message>
  <message>
   <source>Octave scales</source>
   <extracomment>course</extracomment>
   <translation>Гаммы в октаву</translation>
  </message>
  <message>
   <source>Major scale</source>
   <extracomment>course</extracomment>
   <translation>Мажорная гамма</translation>
  </message>
  <message>
   <source>Keep the third and seventh notes high, going up and coming down.</source>
   <extracomment>course</extracomment>
   <translation>Интонируйте третью и седьмую ступени высоко и вверх, и вниз.</translation>
  </message>
  <message>
   <source>Major scale, legato</source>
   <extracomment>course</extracomment>
   <translation>Мажорная гамма легато</translation>
  </message>
  <message>
   <source>Carry one even vowel through the whole octave.</source>
   <extracomment>course</extracomment>
   <translation>Проведите одну ровную гласную через всю октаву.</translation>
  </message>
  <message>
   <source>Major scale, staccato</source>
   <extracomment>course</extracomment>
   <translation>Мажорная гамма стаккато</translation>
  </message>
  <message>
   <source>Aim each short note afresh, with the same light touch at the top.</source>
   <extracomment>course</extracomment>
   <translation>Каждую короткую ноту берите заново, и наверху так же легко.</translation>
  </message>
  <message>
   <source>Major pentatonic scale</source>
   <extracomment>course</extracomment>
   <translation>Мажорная пентатоника</translation>
  </message>
  <message>
   <source>Clear the two gaps in the scale without filling them in.</source>
   <extracomment>course</extracomment>
   <translation>Перешагните оба пропуска в звукоряде, не заполняя их.</translation>
  </message>
  <message>
   <source>Minor pentatonic scale</source>
   <extracomment>course</extracomment>
   <translation>Минорная пентатоника</translation>
  </message>
  <message>
   <source>Keep the minor thirds narrow and the whole tones wide.</source>
   <extracomment>course</extracomment>
   <translation>Пойте малые терции узко, а целые тоны широко.</translation>
  </message>
  <message>
   <source>Natural minor scale</source>
   <extracomment>course</extracomment>
   <translation>Натуральный минор</translation>
  </message>
  <message>
   <source>Listen for the whole tone just under the top note.</source>
   <extracomment>course</extracomment>
   <translation>Вслушайтесь в целый тон перед верхней нотой.</translation>
  </message>
  <message>
   <source>Harmonic minor scale</source>
   <extracomment>course</extracomment>
   <translation>Гармонический минор</translation>
  </message>
  <message>
   <source>Stretch the wide step between the sixth and the raised seventh.</source>
   <extracomment>course</extracomment>
   <translation>Пойте широко увеличенную секунду между шестой и повышенной седьмой ступенями.</translation>
  </message>
  <message>
   <source>Melodic minor scale</source>
   <extracomment>course</extracomment>
   <translation>Мелодический минор</translation>
  </message>
  <message>
   <source>Raise the sixth and seventh going up, and lower them coming down.</source>
   <extracomment>course</extracomment>
   <translation>Вверх пойте шестую и седьмую ступени повышенными, а вниз — натуральными.</translation>
  </message>
  <message>
   <source>Intervals up to the fifth</source>
   <extracomment>course</extracomment>
   <translation>Интервалы до квинты</translation>
  </message>
  <message>
   <source>Minor second up</source>
   <extracomment>course</extracomment>
   <translation>Малая секунда вверх</translation>
  </message>
  <message>
   <source>Keep the semitone small: the upper note is closer than you think.</source>
   <extracomment>course</extracomment>
   <translation>Пойте полутон узко: верхняя нота ближе, чем кажется.</translation>
  </message>
  <message>
   <source>Minor second down</source>
   <extracomment>course</extracomment>
   <translation>Малая секунда вниз</translation>
  </message>
  <message>
   <source>Step down only a little, and stay bright on the lower note.</source>
   <extracomment>course</extracomment>
   <translation>Спуститесь совсем немного и спойте нижнюю ноту светло.</translation>
  </message>
  <message>
   <source>Major second up</source>
   <extracomment>course</extracomment>
   <translation>Большая секунда вверх</translation>
  </message>
  <message>
   <source>Take a full whole tone each time.</source>
   <extracomment>course</extracomment>
   <translation>Каждый раз берите полный целый тон.</translation>
  </message>
  <message>
   <source>Major second down</source>
   <extracomment>course</extracomment>
   <translation>Большая секунда вниз</translation>
  </message>
  <message>
   <source>Come down a whole tone without sinking past it.</source>
   <extracomment>course</extracomment>
   <translation>Спуститесь на целый тон, не проваливаясь ниже.</translation>
  </message>
  <message>
   <source>Minor third up</source>
   <extracomment>course</extracomment>
   <translation>Малая терция вверх</translation>
  </message>
  <message>
   <source>Walk up to the note, then leap straight to it.</source>
   <extracomment>course</extracomment>
   <translation>Дойдите до ноты поступенно, затем возьмите её скачком.</translation>
  </message>
  <message>
   <source>Minor third down</source>
   <extracomment>course</extracomment>
   <translation>Малая терция вниз</translation>
  </message>
  <message>
   <source>Sing it as you would call someone's name.</source>
   <extracomment>course</extracomment>
   <translation>Спойте так, будто зовёте кого-то по имени.</translation>
  </message>
  <message>
   <source>Major third up</source>
   <extracomment>course</extracomment>
   <translation>Большая терция вверх</translation>
  </message>
  <message>
   <source>Aim high: a lazy major third turns minor.</source>
   <extracomment>course</extracomment>
   <translation>Цельтесь выше: вялая большая терция становится малой.</translation>
  </message>
  <message>
   <source>Major third down</source>
   <extracomment>course</extracomment>
   <translation>Большая терция вниз</translation>
  </message>
  <message>
   <source>Hear the step that you leave out, then drop past it.</source>
   <extracomment>course</extracomment>
   <translation>Услышьте пропущенную ступень и перешагните через неё.</translation>
  </message>
  <message>
   <source>Perfect fourth up</source>
   <extracomment>course</extracomment>
   <translation>Чистая кварта вверх</translation>
  </message>
  <message>
   <source>Spring from the lower note as from an upbeat.</source>
   <extracomment>course</extracomment>
   <translation>Оттолкнитесь от нижней ноты, как от затакта.</translation>
  </message>
  <message>
   <source>Perfect fourth down</source>
   <extracomment>course</extracomment>
   <translation>Чистая кварта вниз</translation>
  </message>
  <message>
   <source>Land lightly, so that the lower note does not sag.</source>
   <extracomment>course</extracomment>
   <translation>Опускайтесь легко, чтобы нижняя нота не просела.</translation>
  </message>
  <message>
   <source>Perfect fifth up</source>
   <extracomment>course</extracomment>
   <translation>Чистая квинта вверх</translation>
  </message>
  <message>
   <source>Hear the open, hollow sound before you leap.</source>
   <extracomment>course</extracomment>
   <translation>Перед скачком услышьте её открытое, пустое звучание.</translation>
  </message>
  <message>
   <source>Perfect fifth down</source>
   <extracomment>course</extracomment>
   <translation>Чистая квинта вниз</translation>
  </message>
  <message>
   <source>Drop to the lower note as if coming home.</source>
   <extracomment>course</extracomment>
   <translation>Опуститесь на нижнюю ноту, будто возвращаетесь домой.</translation>
  </message>
  <message>
   <source>Triads and sevenths</source>
   <extracomment>course</extracomment>
   <translation>Трезвучия и септаккорды</translation>
  </message>
  <message>
   <source>Major triad</source>
   <extracomment>course</extracomment>
   <translation>Мажорное трезвучие</translation>
  </message>
  <message>
   <source>Tune the third and the fifth against the first note in your ear.</source>
   <extracomment>course</extracomment>
   <translation>Стройте терцию и квинту, удерживая в слухе первую ноту.</translation>
  </message>
  <message>
   <source>Minor triad</source>
   <extracomment>course</extracomment>
   <translation>Минорное трезвучие</translation>
  </message>
  <message>
   <source>Lower the third, and leave the fifth exactly where it was.</source>
   <extracomment>course</extracomment>
   <translation>Понизьте терцию, а квинту оставьте точно на месте.</translation>
  </message>
  <message>
   <source>Four kinds of triad</source>
   <extracomment>course</extracomment>
   <translation>Четыре вида трезвучий</translation>
  </message>
  <message>
   <source>Major, minor, diminished, augmented: move only the notes that change.</source>
   <extracomment>course</extracomment>
   <translation>Мажорное, минорное, уменьшённое, увеличенное: сдвигайте только те ноты, что меняются.</translation>
  </message>
  <message>
   <source>Octave arpeggio</source>
   <extracomment>course</extracomment>
   <translation>Арпеджио в октаву</translation>
  </message>
  <message>
   <source>Remember that the last leap, a fourth, is the widest.</source>
   <extracomment>course</extracomment>
   <translation>Помните: последний скачок, кварта, самый широкий.</translation>
  </message>
  <message>
   <source>Linked broken chords</source>
   <extracomment>course</extracomment>
   <translation>Цепочка арпеджио</translation>
  </message>
  <message>
   <source>Hear each new chord whole before you sing its notes.</source>
   <extracomment>course</extracomment>
   <translation>Услышьте каждый новый аккорд целиком, прежде чем петь его звуки.</translation>
  </message>
  <message>
   <source>A triad and its inversions</source>
   <extracomment>course</extracomment>
   <translation>Трезвучие и его обращения</translation>
  </message>
  <message>
   <source>Sing the same three notes from each of them in turn.</source>
   <extracomment>course</extracomment>
   <translation>Спойте одни и те же три звука по очереди от каждого из них.</translation>
  </message>
  <message>
   <source>The three main chords</source>
   <extracomment>course</extracomment>
   <translation>Главные трезвучия лада</translation>
  </message>
  <message>
   <source>Outline tonic, subdominant and dominant, and hear them lead home.</source>
   <extracomment>course</extracomment>
   <translation>Спойте тонику, субдоминанту и доминанту и услышьте тяготение к устою.</translation>
  </message>
  <message>
   <source>Dominant seventh</source>
   <extracomment>course</extracomment>
   <translation>Доминантсептаккорд</translation>
  </message>
  <message>
   <source>Stack three thirds, then let the seventh fall by a semitone.</source>
   <extracomment>course</extracomment>
   <translation>Постройте три терции, затем разрешите септиму на полутон вниз.</translation>
  </message>
  <message>
   <source>Major and minor seventh chords</source>
   <extracomment>course</extracomment>
   <translation>Большой мажорный и малый минорный септаккорды</translation>
  </message>
  <message>
   <source>Hear the bright chord, then the mellow one on the next step.</source>
   <extracomment>course</extracomment>
   <translation>Услышьте светлый аккорд, затем мягкий на следующей ступени.</translation>
  </message>
  <message>
   <source>Diminished seventh</source>
   <extracomment>course</extracomment>
   <translation>Уменьшённый септаккорд</translation>
  </message>
  <message>
   <source>Sing three equal minor thirds, then resolve them.</source>
   <extracomment>course</extracomment>
   <translation>Спойте три равные малые терции, затем разрешите их.</translation>
  </message>
  <message>
   <source>Sequences and motifs</source>
   <extracomment>course</extracomment>
   <translation>Секвенции и мотивы</translation>
  </message>
  <message>
   <source>Broken thirds</source>
   <extracomment>course</extracomment>
   <translation>Ломаные терции</translation>
  </message>
  <message>
   <source>Up a third, down a step: keep the pattern in tune as it climbs.</source>
   <extracomment>course</extracomment>
   <translation>Терция вверх, секунда вниз: поднимаясь, сохраняйте чистоту.</translation>
  </message>
  <message>
   <source>Broken thirds, falling</source>
   <extracomment>course</extracomment>
   <translation>Ломаные терции вниз</translation>
  </message>
  <message>
   <source>Think upward while the pattern falls.</source>
   <extracomment>course</extracomment>
   <translation>Мелодия идёт вниз, а вы мыслите вверх.</translation>
  </message>
  <message>
   <source>Groups of three</source>
   <extracomment>course</extracomment>
   <translation>Группы по три</translation>
  </message>
  <message>
   <source>Start each group a step higher, exactly on its note.</source>
   <extracomment>course</extracomment>
   <translation>Начинайте каждую группу ступенью выше, точно с её ноты.</translation>
  </message>
  <message>
   <source>Groups of four</source>
   <extracomment>course</extracomment>
   <translation>Группы по четыре</translation>
  </message>
  <message>
   <source>Sing each turn of the pattern with the same shape.</source>
   <extracomment>course</extracomment>
   <translation>Пойте все звенья секвенции одинаково.</translation>
  </message>
  <message>
   <source>Back to the first note</source>
   <extracomment>course</extracomment>
   <translation>Возврат к первой ноте</translation>
  </message>
  <message>
   <source>Keep the first note fixed while the leaps from it grow.</source>
   <extracomment>course</extracomment>
   <translation>Скачки растут, а первая нота остаётся на месте.</translation>
  </message>
  <message>
   <source>Motifs from one tone</source>
   <extracomment>course</extracomment>
   <translation>Мотивы от звука</translation>
  </message>
  <message>
   <source>Take only the first note as given, and find three motifs from it.</source>
   <extracomment>course</extracomment>
   <translation>Дана только первая нота: постройте от неё три мотива.</translation>
  </message>
  <message>
   <source>Motifs from the fifth</source>
   <extracomment>course</extracomment>
   <translation>Мотивы от квинты</translation>
  </message>
  <message>
   <source>Keep the given note in your ear through each rest, and set out from it again.</source>
   <extracomment>course</extracomment>
   <translation>В каждой паузе удерживайте данную ноту в слухе и снова начинайте с неё.</translation>
  </message>
  <message>
   <source>Minor motifs from one tone</source>
   <extracomment>course</extracomment>
   <translation>Минорные мотивы от звука</translation>
  </message>
  <message>
   <source>From the same given note, find each motif of the minor key.</source>
   <extracomment>course</extracomment>
   <translation>От одной и той же ноты постройте каждый минорный мотив.</translation>
  </message>
  <message>
   <source>A first dictation</source>
   <extracomment>course</extracomment>
   <translation>Первый диктант</translation>
  </message>
  <message>
   <source>Glissandi</source>
   <extracomment>course</extracomment>
   <translation>Глиссандо</translation>
  </message>
  <message>
   <source>Slide a third</source>
   <extracomment>course</extracomment>
   <translation>Глиссандо на терцию</translation>
  </message>
  <message>
   <source>Glide slowly through every pitch on the way, and stop on the note.</source>
   <extracomment>course</extracomment>
   <translation>Медленно скользите, ничего не пропуская, и остановитесь точно на ноте.</translation>
  </message>
  <message>
   <source>Slide a fifth</source>
   <extracomment>course</extracomment>
   <translation>Глиссандо на квинту</translation>
  </message>
  <message>
   <source>Move at one speed, with no steps and no bump at the end.</source>
   <extracomment>course</extracomment>
   <translation>Двигайтесь с одной скоростью, без ступенек и без толчка в конце.</translation>
  </message>
  <message>
   <source>Octave siren</source>
   <extracomment>course</extracomment>
   <translation>Сирена на октаву</translation>
  </message>
  <message>
   <source>Get lighter as you rise, so that the voice changes gear without a break.</source>
   <extracomment>course</extracomment>
   <translation>Поднимаясь, облегчайте звук, чтобы регистр сменился без срыва.</translation>
  </message>
  <message>
   <source>Slide into the low notes</source>
   <extracomment>course</extracomment>
   <translation>Глиссандо к низким нотам</translation>
  </message>
  <message>
   <source>Let the voice settle downward without pressing.</source>
   <extracomment>course</extracomment>
   <translation>Дайте голосу опуститься без нажима.</translation>
  </message>
  <message>
   <source>Short songs</source>
   <extracomment>course</extracomment>
   <translation>Короткие песни</translation>
  </message>
  <message>
   <source>Twinkle, Twinkle, Little Star</source>
   <extracomment>course</extracomment>
   <translation>Мерцай, мерцай, звёздочка</translation>
  </message>
  <message>
   <source>Leap the fifth cleanly, then walk down without going flat.</source>
   <extracomment>course</extracomment>
   <translation>Чисто возьмите квинту, затем спускайтесь, не занижая.</translation>
  </message>
  <message>
   <source>Frère Jacques</source>
   <extracomment>course</extracomment>
   <translation>Братец Яков</translation>
  </message>
  <message>
   <source>Make each repeat match the phrase before it.</source>
   <extracomment>course</extracomment>
   <translation>Каждый повтор должен звучать так же, как фраза перед ним.</translation>
  </message>
  <message>
   <source>Au clair de la lune</source>
   <extracomment>course</extracomment>
   <translation>При свете луны</translation>
  </message>
  <message>
   <source>Keep the repeated notes level, and the line smooth.</source>
   <extracomment>course</extracomment>
   <translation>Пойте повторяющиеся ноты на одной высоте и ведите линию плавно.</translation>
  </message>
  <message>
   <source>Ode to Joy</source>
   <extracomment>course</extracomment>
   <translation>Ода к радости</translation>
  </message>
  <message>
   <source>Sing a tune that you know on its note names.</source>
   <extracomment>course</extracomment>
   <translation>Спойте знакомую мелодию с названиями нот.</translation>
  </message>
  <message>
   <source>Row, Row, Row Your Boat</source>
   <extracomment>course</extracomment>
   <translation>Греби, греби на лодочке</translation>
  </message>
  <message>
   <source>Keep the lilt of six-eight through the falling chord.</source>
   <extracomment>course</extracomment>
   <translation>Сохраните покачивание шести восьмых в нисходящем арпеджио.</translation>
  </message>
  <message>
   <source>The Birch Tree</source>
   <extracomment>course</extracomment>
   <translation>Во поле берёза стояла</translation>
  </message>
  <message>
   <source>Shape the three-bar phrases of a Russian song in minor.</source>
   <extracomment>course</extracomment>
   <translation>Выстройте трёхтактовые фразы русской песни в миноре.</translation>
  </message>
  <message>
   <source>Amazing Grace</source>
   <extracomment>course</extracomment>
   <translation>О, благодать</translation>
  </message>
  <message>
   <source>Sustain the long notes, and join the pairs on one syllable.</source>
   <extracomment>course</extracomment>
   <translation>Выдерживайте долгие ноты и связывайте пары нот на одном слоге.</translation>
  </message>
  <message>
   <source>Auld Lang Syne</source>
   <extracomment>course</extracomment>
   <translation>Старое доброе время</translation>
  </message>
  <message>
   <source>Carry a pentatonic tune up to its high note without strain.</source>
   <extracomment>course</extracomment>
   <translation>Доведите пентатонную мелодию до верхней ноты без напряжения.</translation>
  </message>
  <message>
   <source>Drunken Sailor</source>
   <extracomment>course</extracomment>
   <translation>Пьяный матрос</translation>
  </message>
  <message>
   <source>Keep quick words clear in a Dorian tune.</source>
   <extracomment>course</extracomment>
   <translation>Чётко произносите быстрые слова в дорийской мелодии.</translation>
  </message>
  <message>
   <source>Greensleeves</source>
   <extracomment>course</extracomment>
   <translation>Зелёные рукава</translation>
  </message>
  <message>
   <source>Tell the raised sixth and seventh from the natural ones.</source>
   <extracomment>course</extracomment>
   <translation>Различайте повышенные и натуральные шестую и седьмую ступени.</translation>
  </message>
  <message>
   <source>Dona nobis pacem</source>
   <extracomment>course</extracomment>
   <translation>Dona nobis pacem</translation>
  </message>
  <message>
   <source>Sing the wide leaps as smoothly as the steps.</source>
   <extracomment>course</extracomment>
   <translation>Пойте широкие скачки так же плавно, как секунды.</translation>
  </message>
  <message>
   <source>Wide intervals</source>
   <extracomment>course</extracomment>
   <translation>Широкие интервалы</translation>
  </message>
  <message>
   <source>Tritone up</source>
   <extracomment>course</extracomment>
   <translation>Тритон вверх</translation>
  </message>
  <message>
   <source>Reach a semitone past the fourth, and feel it pull onward.</source>
   <extracomment>course</extracomment>
   <translation>Возьмите на полутон шире кварты и почувствуйте тяготение дальше.</translation>
  </message>
  <message>
   <source>Tritone down</source>
   <extracomment>course</extracomment>
   <translation>Тритон вниз</translation>
  </message>
  <message>
   <source>Stop a semitone short of the fifth, then resolve.</source>
   <extracomment>course</extracomment>
   <translation>Остановитесь за полутон до квинты, затем разрешите.</translation>
  </message>
  <message>
   <source>Minor sixth up</source>
   <extracomment>course</extracomment>
   <translation>Малая секста вверх</translation>
  </message>
  <message>
   <source>Think of a fifth, and one semitone more.</source>
   <extracomment>course</extracomment>
   <translation>Представьте квинту и ещё полутон.</translation>
  </message>
  <message>
   <source>Minor sixth down</source>
   <extracomment>course</extracomment>
   <translation>Малая секста вниз</translation>
  </message>
  <message>
   <source>Fall through the chord first, then in one move.</source>
   <extracomment>course</extracomment>
   <translation>Сначала спуститесь по звукам аккорда, затем одним скачком.</translation>
  </message>
  <message>
   <source>Major sixth up</source>
   <extracomment>course</extracomment>
   <translation>Большая секста вверх</translation>
  </message>
  <message>
   <source>Think of a fifth, and a whole tone more.</source>
   <extracomment>course</extracomment>
   <translation>Представьте квинту и ещё целый тон.</translation>
  </message>
  <message>
   <source>Major sixth down</source>
   <extracomment>course</extracomment>
   <translation>Большая секста вниз</translation>
  </message>
  <message>
   <source>Keep the lower note as bright as the upper.</source>
   <extracomment>course</extracomment>
   <translation>Нижняя нота должна звучать так же светло, как верхняя.</translation>
  </message>
  <message>
   <source>Minor seventh up</source>
   <extracomment>course</extracomment>
   <translation>Малая септима вверх</translation>
  </message>
  <message>
   <source>Aim a whole tone under the octave.</source>
   <extracomment>course</extracomment>
   <translation>Цельтесь на тон ниже октавы.</translation>
  </message>
  <message>
   <source>Minor seventh down</source>
   <extracomment>course</extracomment>
   <translation>Малая септима вниз</translation>
  </message>
  <message>
   <source>Fall through the seventh chord, then leap across it.</source>
   <extracomment>course</extracomment>
   <translation>Спуститесь по звукам септаккорда, затем возьмите септиму скачком.</translation>
  </message>
  <message>
   <source>Major seventh up</source>
   <extracomment>course</extracomment>
   <translation>Большая септима вверх</translation>
  </message>
  <message>
   <source>Aim just under the octave, and hold it there.</source>
   <extracomment>course</extracomment>
   <translation>Цельтесь чуть ниже октавы и удержитесь там.</translation>
  </message>
  <message>
   <source>Major seventh down</source>
   <extracomment>course</extracomment>
   <translation>Большая септима вниз</translation>
  </message>
  <message>
   <source>Hear the keynote below before you leave the upper note.</source>
   <extracomment>course</extracomment>
   <translation>Прежде чем уйти с верхней ноты, услышьте тонику внизу.</translation>
  </message>
  <message>
   <source>Octave up</source>
   <extracomment>course</extracomment>
   <translation>Октава вверх</translation>
  </message>
  <message>
   <source>Sing the same note higher, with more space and no more force.</source>
   <extracomment>course</extracomment>
   <translation>Спойте ту же ноту выше: объёма больше, а силы столько же.</translation>
  </message>
  <message>
   <source>Octave down</source>
   <extracomment>course</extracomment>
   <translation>Октава вниз</translation>
  </message>
  <message>
   <source>Let go on the way down, and keep the lower note in focus.</source>
   <extracomment>course</extracomment>
   <translation>Спускаясь, отпустите напряжение, но нижнюю ноту пойте собранно.</translation>
  </message>
  <message>
   <source>Modes and chromatic scales</source>
   <extracomment>course</extracomment>
   <translation>Лады и хроматические гаммы</translation>
  </message>
  <message>
   <source>Dorian mode</source>
   <extracomment>course</extracomment>
   <translation>Дорийский лад</translation>
  </message>
  <message>
   <source>Sing a minor scale with a bright, raised sixth.</source>
   <extracomment>course</extracomment>
   <translation>Спойте минорную гамму со светлой, повышенной шестой ступенью.</translation>
  </message>
  <message>
   <source>Phrygian mode</source>
   <extracomment>course</extracomment>
   <translation>Фригийский лад</translation>
  </message>
  <message>
   <source>Sing a minor scale that starts with a semitone.</source>
   <extracomment>course</extracomment>
   <translation>Спойте минорную гамму, которая начинается с полутона.</translation>
  </message>
  <message>
   <source>Lydian mode</source>
   <extracomment>course</extracomment>
   <translation>Лидийский лад</translation>
  </message>
  <message>
   <source>Sing a major scale with a raised fourth.</source>
   <extracomment>course</extracomment>
   <translation>Спойте мажорную гамму с повышенной четвёртой ступенью.</translation>
  </message>
  <message>
   <source>Mixolydian mode</source>
   <extracomment>course</extracomment>
   <translation>Миксолидийский лад</translation>
  </message>
  <message>
   <source>Sing a major scale with a lowered seventh.</source>
   <extracomment>course</extracomment>
   <translation>Спойте мажорную гамму с пониженной седьмой ступенью.</translation>
  </message>
  <message>
   <source>Locrian mode</source>
   <extracomment>course</extracomment>
   <translation>Локрийский лад</translation>
  </message>
  <message>
   <source>Lower both the second and the fifth, and keep hold of the first note.</source>
   <extracomment>course</extracomment>
   <translation>Понизьте вторую и пятую ступени и не теряйте первую.</translation>
  </message>
  <message>
   <source>Chromatic neighbours</source>
   <extracomment>course</extracomment>
   <translation>Хроматические вспомогательные</translation>
  </message>
  <message>
   <source>Dip a semitone under each note of the chord, and return exactly.</source>
   <extracomment>course</extracomment>
   <translation>От каждого звука аккорда спуститесь на полутон и точно вернитесь.</translation>
  </message>
  <message>
   <source>Five chromatic notes</source>
   <extracomment>course</extracomment>
   <translation>Пять нот по хроматизму</translation>
  </message>
  <message>
   <source>Sing four equal semitones up, and the same four down.</source>
   <extracomment>course</extracomment>
   <translation>Спойте четыре равных полутона вверх и те же четыре вниз.</translation>
  </message>
  <message>
   <source>Chromatic scale</source>
   <extracomment>course</extracomment>
   <translation>Хроматическая гамма</translation>
  </message>
  <message>
   <source>Check yourself at the third, the fifth and the octave.</source>
   <extracomment>course</extracomment>
   <translation>Проверяйте себя на терции, квинте и октаве.</translation>
  </message>
  <message>
   <source>Whole-tone scale</source>
   <extracomment>course</extracomment>
   <translation>Целотонная гамма</translation>
  </message>
  <message>
   <source>Make all six steps equally wide.</source>
   <extracomment>course</extracomment>
   <translation>Все шесть шагов должны быть одинаково широкими.</translation>
  </message>
  <message>
   <source>Blues scale</source>
   <extracomment>course</extracomment>
   <translation>Блюзовая гамма</translation>
  </message>
  <message>
   <source>Lean on the blue note between the fourth and the fifth.</source>
   <extracomment>course</extracomment>
   <translation>Подчеркните блюзовую ноту между четвёртой и пятой ступенями.</translation>
  </message>
  <message>
   <source>Agility and fast leaps</source>
   <extracomment>course</extracomment>
   <translation>Беглость и быстрые скачки</translation>
  </message>
  <message>
   <source>Quick five notes</source>
   <extracomment>course</extracomment>
   <translation>Пять нот быстро</translation>
  </message>
  <message>
   <source>Keep the run light, with every note distinct.</source>
   <extracomment>course</extracomment>
   <translation>Пойте пассаж легко, чтобы была слышна каждая нота.</translation>
  </message>
  <message>
   <source>Nine-note run</source>
   <extracomment>course</extracomment>
   <translation>Пассаж из девяти нот</translation>
  </message>
  <message>
   <source>Sweep over the top and down again in one gesture.</source>
   <extracomment>course</extracomment>
   <translation>Пройдите через вершину и обратно одним движением.</translation>
  </message>
  <message>
   <source>Turns</source>
   <extracomment>course</extracomment>
   <translation>Группетто</translation>
  </message>
  <message>
   <source>Circle each note evenly, without blurring the semitones.</source>
   <extracomment>course</extracomment>
   <translation>Опевайте каждую ноту ровно, не смазывая полутоны.</translation>
  </message>
  <message>
   <source>Fast triads</source>
   <extracomment>course</extracomment>
   <translation>Быстрые трезвучия</translation>
  </message>
  <message>
   <source>Let the leaps bounce, and keep the jaw still.</source>
   <extracomment>course</extracomment>
   <translation>Пусть скачки пружинят, а челюсть остаётся спокойной.</translation>
  </message>
  <message>
   <source>Fast leaps</source>
   <extracomment>course</extracomment>
   <translation>Быстрые скачки</translation>
  </message>
  <message>
   <source>Go straight to each note, with no scoop.</source>
   <extracomment>course</extracomment>
   <translation>Берите каждую ноту сразу, без подъезда.</translation>
  </message>
  <message>
   <source>Octave leaps</source>
   <extracomment>course</extracomment>
   <translation>Октавные скачки</translation>
  </message>
  <message>
   <source>Keep both ends of the leap in tune as the pair moves.</source>
   <extracomment>course</extracomment>
   <translation>Пара нот движется, а оба края скачка остаются чистыми.</translation>
  </message>
  <message>
   <source>Widening leaps</source>
   <extracomment>course</extracomment>
   <translation>Расходящиеся скачки</translation>
  </message>
  <message>
   <source>Follow two lines at once: one rises while the other falls.</source>
   <extracomment>course</extracomment>
   <translation>Следите сразу за двумя линиями: одна идёт вверх, другая вниз.</translation>
  </message>
 </context>
</TS>
