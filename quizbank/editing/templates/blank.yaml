format: 2
id: course/question
title: Untitled question
